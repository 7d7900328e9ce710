import { Buttons, type ItemProps, Picture } from '@platform-cms/react/content';
import type { MarketingCallToAction, MarketingLayoutSplit } from '../../content';
import { Introduction } from './Section';
import './Banner.css';

const Words = ({ item }: { item: MarketingCallToAction }) => (
  <div className="stack">
    <Introduction item={item} />
    <Buttons buttons={item.buttons} />
  </div>
);

export const SplitCallToAction = ({ item, layout }: ItemProps<MarketingCallToAction, MarketingLayoutSplit>) => (
  <section className="banner banner-green split" data-image-side={layout.imageSide}>
    <Words item={item} />
    <Picture file={item.image} ratio={4 / 3} sizes="(min-width: 48rem) 50vw, 100vw" className="picture" />
  </section>
);

export const CenteredCallToAction = ({ item }: ItemProps<MarketingCallToAction>) => (
  <section className="banner banner-green banner-centered">
    <Picture file={item.image} ratio={1} sizes="10rem" className="picture" />
    <Words item={item} />
  </section>
);
