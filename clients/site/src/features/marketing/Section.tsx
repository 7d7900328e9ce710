import { Heading, Subsection } from '@platform-cms/react/content';
import type { ReactNode } from 'react';
import './Section.css';

interface Headed {
  eyebrow: string | null;
  title: string | null;
  description: string | null;
}

/** What most of Marketing's items start with. */
export function Introduction({ item }: { item: Headed }) {
  return (
    <>
      {item.eyebrow && <p className="eyebrow">{item.eyebrow}</p>}
      <Heading className="title">{item.title}</Heading>
      {item.description && <p className="lead">{item.description}</p>}
    </>
  );
}

interface SectionProps {
  item: Headed;
  heading: 'above' | 'centered' | 'beside';
  children: ReactNode;
}

export function Section({ item, heading, children }: SectionProps) {
  return (
    <section className="section" data-heading={heading}>
      <header className="stack">
        <Introduction item={item} />
      </header>
      <Subsection>{children}</Subsection>
    </section>
  );
}
