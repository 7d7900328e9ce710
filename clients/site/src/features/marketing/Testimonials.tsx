import type { ItemProps } from '@platform-cms/react/content';
import type { MarketingLayoutColumns, MarketingQuote, MarketingTestimonials } from '../../content';
import { Section } from './Section';
import './Testimonials.css';

function Quotes({ quotes, columns }: { quotes: MarketingQuote[]; columns?: number | null }) {
  return (
    <div className="columns" data-columns={columns}>
      {quotes.map((quote) => (
        <figure key={quote._key} className="quote">
          <blockquote>{quote.text}</blockquote>
          <figcaption>
            <strong>{quote.source}</strong> <span className="muted">{quote.detail}</span>
          </figcaption>
        </figure>
      ))}
    </div>
  );
}

export const QuoteColumns = ({ item, layout }: ItemProps<MarketingTestimonials, MarketingLayoutColumns>) => (
  <Section item={item} heading="above">
    <Quotes quotes={item.quotes} columns={layout.columns} />
  </Section>
);

export const QuotesBesideHeading = ({ item }: ItemProps<MarketingTestimonials>) => (
  <Section item={item} heading="beside">
    <Quotes quotes={item.quotes} columns={1} />
  </Section>
);
