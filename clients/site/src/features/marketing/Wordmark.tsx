import { Link, Picture } from '@platform-cms/react/content';
import type { MarketingHeader } from '../../content';
import './Wordmark.css';

export const Wordmark = ({ title, logo }: Pick<MarketingHeader, 'title' | 'logo'>) => (
  <Link to="/" className="wordmark">
    <Picture file={logo} alt="" sizes="2.25rem" priority />
    {title}
  </Link>
);
