import { UnstyledButton } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { JobsMenu } from '../actions/jobs/JobsMenu';
import { t } from '../i18n/t';
import { hueStyle } from '../model/hues';
import { Logo } from '../ui/Logo';
import { AccountMenu } from './AccountMenu';
import { useDestinations } from './destinations';
import { useModifier } from './Key';
import classes from './Sidebar.module.css';

interface SidebarProps {
  onSearch: () => void;
  onShowShortcuts: () => void;
  onChangePassword: () => void;
  /** Called after any choice, so that a drawer around the sidebar can close. */
  onChoose: () => void;
}

export function Sidebar({ onSearch, onShowShortcuts, onChangePassword, onChoose }: SidebarProps) {
  const groups = useDestinations();
  const modifier = useModifier();
  const choose = (action: () => void) => () => {
    onChoose();
    action();
  };

  return (
    <nav aria-label={t('Main')} className={classes.sidebar}>
      <div className={classes.brand}>
        <Logo />
      </div>
      <UnstyledButton className={classes.search} onClick={choose(onSearch)}>
        <IconSearch size={15} aria-hidden />
        {t('Search')}
        <kbd className={classes.shortcut}>{modifier} K</kbd>
      </UnstyledButton>
      <div className={classes.groups}>
        {groups.map((group) => (
          <div key={group.key}>
            {group.label && <div className={classes.category}>{group.label}</div>}
            <ul aria-label={group.label} className={classes.links}>
              {group.destinations.map(({ key, label, icon: Icon, hue, link }) => (
                <li key={key}>
                  <Link {...link} activeOptions={{ includeSearch: false }} className={classes.link} onClick={onChoose}>
                    <Icon size={17} style={hue ? hueStyle(hue) : undefined} data-hue={hue ?? undefined} aria-hidden />
                    <span className={classes.label}>{label}</span>
                  </Link>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <div className={classes.footer}>
        <JobsMenu onChoose={onChoose} />
        <AccountMenu
          className={classes.account}
          onShowShortcuts={choose(onShowShortcuts)}
          onChangePassword={choose(onChangePassword)}
        />
      </div>
    </nav>
  );
}
