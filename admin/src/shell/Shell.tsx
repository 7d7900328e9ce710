import { ActionIcon, Drawer } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { IconMenu2, IconSearch } from '@tabler/icons-react';
import { Outlet, useNavigate } from '@tanstack/react-router';
import { useRef } from 'react';
import { ActionHost } from '../actions/ActionHost';
import { useModules } from '../extensions/useModules';
import { t } from '../i18n/t';
import { typeLink } from '../model/links';
import { ChangePasswordDialog } from '../session/ChangePasswordDialog';
import { Logo } from '../ui/Logo';
import { CommandPalette } from './CommandPalette';
import { useContentPlace } from './place';
import { useRecordVisits } from './recentEntries';
import classes from './Shell.module.css';
import { ShortcutsDialog } from './ShortcutsDialog';
import { Sidebar } from './Sidebar';
import { useShortcutListener } from './shortcuts';

export function Shell() {
  const [menuOpened, menu] = useDisclosure();
  const [paletteOpened, palette] = useDisclosure();
  const [passwordOpened, password] = useDisclosure();
  const [helpOpened, help] = useDisclosure();
  const navigate = useNavigate();
  const type = useContentPlace()?.type;
  const main = useRef<HTMLElement>(null);
  useModules();
  useRecordVisits();
  useHotkeys([['mod+K', palette.toggle]], []);
  useShortcutListener({
    search: palette.open,
    help: help.open,
    home: () => navigate({ to: '/' }),
    list: type && (() => navigate(typeLink(type))),
  });

  const sidebar = (
    <Sidebar
      onSearch={palette.open}
      onShowShortcuts={help.open}
      onChangePassword={password.open}
      onChoose={menu.close}
    />
  );

  return (
    <div className={classes.shell}>
      <button type="button" className={classes.skip} onClick={() => main.current?.focus()}>
        {t('Skip to content')}
      </button>
      <header className={classes.topBar}>
        <ActionIcon size="lg" aria-label={t('Open menu')} onClick={menu.open}>
          <IconMenu2 size={20} />
        </ActionIcon>
        <Logo />
        <ActionIcon size="lg" ml="auto" aria-label={t('Search')} onClick={palette.open}>
          <IconSearch size={18} />
        </ActionIcon>
      </header>
      <div className={classes.side}>{sidebar}</div>
      <Drawer.Root opened={menuOpened} onClose={menu.close} size={280} padding={0}>
        <Drawer.Overlay backgroundOpacity={0.45} />
        <Drawer.Content aria-label={t('Menu')}>{sidebar}</Drawer.Content>
      </Drawer.Root>
      <main ref={main} tabIndex={-1} className={classes.main}>
        <Outlet />
      </main>
      <ActionHost />
      <CommandPalette opened={paletteOpened} onShowShortcuts={help.open} onClose={palette.close} />
      {helpOpened && <ShortcutsDialog onClose={help.close} />}
      {passwordOpened && <ChangePasswordDialog onClose={password.close} />}
    </div>
  );
}
