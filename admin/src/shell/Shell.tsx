import { ActionIcon, Drawer } from '@mantine/core';
import { useDisclosure, useHotkeys } from '@mantine/hooks';
import { IconMenu2, IconSearch } from '@tabler/icons-react';
import { Outlet } from '@tanstack/react-router';
import { useRef } from 'react';
import { ActionHost } from '../actions/ActionHost';
import { useModules } from '../extensions/useModules';
import { ChangePasswordDialog } from '../session/ChangePasswordDialog';
import { Logo } from '../ui/Logo';
import { CommandPalette } from './CommandPalette';
import classes from './Shell.module.css';
import { Sidebar } from './Sidebar';

export function Shell() {
  const [menuOpened, menu] = useDisclosure();
  const [paletteOpened, palette] = useDisclosure();
  const [passwordOpened, password] = useDisclosure();
  const main = useRef<HTMLElement>(null);
  useModules();
  useHotkeys([['mod+K', palette.toggle]], []);

  const sidebar = <Sidebar onSearch={palette.open} onChangePassword={password.open} onChoose={menu.close} />;

  return (
    <div className={classes.shell}>
      <button type="button" className={classes.skip} onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <header className={classes.topBar}>
        <ActionIcon size="lg" aria-label="Open menu" onClick={menu.open}>
          <IconMenu2 size={20} />
        </ActionIcon>
        <Logo />
        <ActionIcon size="lg" ml="auto" aria-label="Search" onClick={palette.open}>
          <IconSearch size={18} />
        </ActionIcon>
      </header>
      <div className={classes.side}>{sidebar}</div>
      <Drawer.Root opened={menuOpened} onClose={menu.close} size={280} padding={0}>
        <Drawer.Overlay backgroundOpacity={0.45} />
        <Drawer.Content aria-label="Menu">{sidebar}</Drawer.Content>
      </Drawer.Root>
      <main ref={main} tabIndex={-1} className={classes.main}>
        <Outlet />
      </main>
      <ActionHost />
      <CommandPalette opened={paletteOpened} onClose={palette.close} />
      {passwordOpened && <ChangePasswordDialog onClose={password.close} />}
    </div>
  );
}
