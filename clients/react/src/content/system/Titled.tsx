import type { ReactNode } from 'react';
import { Heading, Subsection } from '../Heading';

export interface Titles {
  title?: string | null;
  description?: string | null;
}

/** An item's content under its title and description, when it has them. */
export function Titled({ item, className, children }: { item: Titles; className: string; children: ReactNode }) {
  const { title, description } = item;
  return (
    <section className={`pc-titled ${className}`}>
      {(title || description) && (
        <div className="pc-titles">
          {title && <Heading className="pc-title">{title}</Heading>}
          {description && <p className="pc-description">{description}</p>}
        </div>
      )}
      <Subsection when={Boolean(title)}>{children}</Subsection>
    </section>
  );
}
