import { Buttons, type ItemProps, Picture } from '@platform-cms/react/content';
import type { MarketingHero, MarketingLayoutSplit } from '../../content';
import './Hero.css';

function Words({ hero }: { hero: MarketingHero }) {
  return (
    <div className="stack">
      {hero.eyebrow && <p className="eyebrow">{hero.eyebrow}</p>}
      <h1>{hero.title}</h1>
      {hero.description && <p className="lead">{hero.description}</p>}
      <Buttons buttons={hero.buttons} />
    </div>
  );
}

export function SplitHero({ item, layout }: ItemProps<MarketingHero, MarketingLayoutSplit>) {
  return (
    <section className="hero split" data-image-side={layout.imageSide}>
      <Words hero={item} />
      <Picture file={item.image} ratio={1} sizes="(min-width: 48rem) 50vw, 100vw" priority className="picture" />
    </section>
  );
}

export function CenteredHero({ item }: ItemProps<MarketingHero>) {
  return (
    <section className="hero hero-centered">
      <Words hero={item} />
      <Picture file={item.image} ratio={16 / 9} sizes="100vw" priority className="picture" />
    </section>
  );
}
