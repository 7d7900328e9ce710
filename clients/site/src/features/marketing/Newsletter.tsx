import { EmbeddedForm, type ItemProps } from '@platform-cms/react/content';
import type { MarketingNewsletterSignup } from '../../content';
import { Introduction } from './Section';
import './Newsletter.css';

export const Newsletter = ({ item }: ItemProps<MarketingNewsletterSignup>) => (
  <section className="newsletter split">
    <div className="stack">
      <Introduction item={item} />
    </div>
    <div>
      {item.form && <EmbeddedForm name={item.form} />}
      {item.smallPrint && <p className="small-print">{item.smallPrint}</p>}
    </div>
  </section>
);
