import { ActionLink, type ItemProps } from '@platform-cms/react/content';
import type { MarketingFooter, MarketingMenu } from '../../content';
import { Wordmark } from './Wordmark';
import './Footer.css';

const Menu = ({ menu }: { menu: MarketingMenu }) => (
  <nav aria-label={menu.title ?? undefined}>
    <p className="eyebrow">{menu.title}</p>
    {menu.links.map((link) => (
      <ActionLink key={link._key} actions={link.actions} className="menu-link">
        {link.label}
      </ActionLink>
    ))}
  </nav>
);

export const Footer = ({ item }: ItemProps<MarketingFooter>) => (
  <div className="site-footer pc-bleed">
    <div className="site-footer-about">
      <Wordmark title={item.title} logo={item.logo} />
      {item.description && <p className="muted">{item.description}</p>}
    </div>
    {item.menus.map((menu) => (
      <Menu key={menu._key} menu={menu} />
    ))}
    {item.smallPrint && <p className="small-print">{item.smallPrint}</p>}
  </div>
);
