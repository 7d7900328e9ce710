import { type ItemProps, Picture } from '@platform-cms/react/content';
import type { MarketingLogos } from '../../content';
import './Logos.css';

export function Logos({ item }: ItemProps<MarketingLogos>) {
  return (
    <section className="logos">
      {item.title && <p className="muted">{item.title}</p>}
      <ul>
        {item.brands.map(({ _key, name, logo }) => (
          <li key={_key}>{logo ? <Picture file={logo} alt={name ?? ''} sizes="10rem" /> : name}</li>
        ))}
      </ul>
    </section>
  );
}
