import { UnstyledButton } from '@mantine/core';
import { useOs } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { Logo } from '../ui/Logo';
import { AccountMenu } from './AccountMenu';
import { useDestinations } from './destinations';
import classes from './Sidebar.module.css';

interface SidebarProps {
  onSearch: () => void;
  onChangePassword: () => void;
  /** Called after any choice, so that a drawer around the sidebar can close. */
  onChoose: () => void;
}

export function Sidebar({ onSearch, onChangePassword, onChoose }: SidebarProps) {
  const groups = useDestinations();
  const shortcut = useOs() === 'macos' ? '⌘K' : 'Ctrl K';
  const choose = (action: () => void) => () => {
    onChoose();
    action();
  };

  return (
    <nav aria-label="Main" className={classes.sidebar}>
      <div className={classes.brand}>
        <Logo />
      </div>
      <UnstyledButton className={classes.search} onClick={choose(onSearch)}>
        <IconSearch size={15} aria-hidden />
        Search
        <kbd className={classes.shortcut}>{shortcut}</kbd>
      </UnstyledButton>
      <div className={classes.groups}>
        {groups.map((group) => (
          <div key={group.key}>
            {group.label && <div className={classes.category}>{group.label}</div>}
            <ul aria-label={group.label} className={classes.links}>
              {group.destinations.map(({ key, label, icon: Icon, link }) => (
                <li key={key}>
                  <Link {...link} activeOptions={{ includeSearch: false }} className={classes.link} onClick={onChoose}>
                    <Icon size={17} aria-hidden />
                    <span className={classes.label}>{label}</span>
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <div className={classes.footer}>
        <AccountMenu className={classes.account} onChangePassword={choose(onChangePassword)} />
      </div>
    </nav>
  );
}
