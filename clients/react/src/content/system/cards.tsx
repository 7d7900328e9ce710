import type { Item, MediaFile } from '@platform-cms/core/content';
import { ActionLink, type ButtonItem, Buttons } from '../ActionLink';
import type { ItemProps } from '../features';
import { Heading } from '../Heading';
import { Picture } from '../Picture';
import { useRuntime } from '../runtime';

export interface Card extends Item {
  title?: string | null;
  description?: string | null;
  image?: MediaFile | null;
  actions?: Item[];
  buttons?: ButtonItem[];
}

function CardFrame({ card, imageSide }: { card: Card; imageSide?: 'start' | 'end' }) {
  const { words } = useRuntime();
  const { title, description, image, actions, buttons } = card;
  // The stylesheet stretches this one link over the card, so that the buttons need not be inside it.
  const link = actions?.length ? (
    <ActionLink actions={actions} className="pc-card-link">
      {title || <span className="pc-hidden">{image?.alt || description || words.next}</span>}
    </ActionLink>
  ) : undefined;

  return (
    <article className="pc-card" data-image-side={image ? imageSide : undefined}>
      <Picture file={image} ratio={3 / 2} className="pc-card-image" />
      {Boolean(title || description || buttons?.length) && (
        <div className="pc-card-text">
          {title && <Heading className="pc-card-title">{link ?? title}</Heading>}
          {description && <p className="pc-description">{description}</p>}
          <Buttons buttons={buttons} />
        </div>
      )}
      {!title && link}
    </article>
  );
}

export const StackedCard = ({ item }: { item: Card }) => <CardFrame card={item} />;

export function SideBySideCard({ item, layout }: ItemProps<Card, { imageSide: string }>) {
  return <CardFrame card={item} imageSide={layout.imageSide === 'END' ? 'end' : 'start'} />;
}
