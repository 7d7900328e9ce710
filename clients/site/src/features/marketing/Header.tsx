import { ActionLink, Buttons, type ItemProps, useActions, useEnvironment } from '@platform-cms/react/content';
import { useId } from 'react';
import type { MarketingHeader } from '../../content';
import { Icon } from '../shared/Icon';
import { useWords } from '../shared/words';
import { Wordmark } from './Wordmark';
import './Header.css';

function ThemeSwitch() {
  const words = useWords();
  const run = useActions();
  const isDark = useEnvironment().theme === 'dark';
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={words.darkTheme}
      aria-pressed={isDark}
      onClick={() => run([{ _type: 'system.action.toggleTheme' }])}
    >
      <Icon name={isDark ? 'sun' : 'moon'} />
    </button>
  );
}

export function Header({ item }: ItemProps<MarketingHeader>) {
  const words = useWords();
  const menuId = useId();
  return (
    <div className="site-header">
      <Wordmark title={item.title} logo={item.logo} />
      <button type="button" className="icon-button menu-button" aria-label={words.menu} popoverTarget={menuId}>
        <Icon name="menu" />
      </button>
      {/* A popover closes on Escape and on a click outside it. A wide screen shows it all the time. */}
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link is a click too. */}
      <nav
        id={menuId}
        popover="auto"
        aria-label={words.menu}
        onClick={(event) => event.currentTarget.togglePopover(false)}
      >
        {item.links.map((link) => (
          <ActionLink key={link._key} actions={link.actions} className="menu-link">
            {link.label}
          </ActionLink>
        ))}
        <Buttons buttons={item.buttons} />
      </nav>
      {item.themeSwitch && <ThemeSwitch />}
    </div>
  );
}
