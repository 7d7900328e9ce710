import { ActionIcon, Button, type ButtonProps, Loader, Menu } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconDots } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { t } from '../i18n/t';
import { BusyButton } from '../ui/BusyButton';
import classes from './actions.module.css';
import { useIsBusy } from './activity';
import type { ActionItem } from './items';
import { iconOf, labelOf } from './look';
import { splitOverflow } from './offered';

interface ActionButtonsProps {
  items: ActionItem[];
  /** How many may be buttons on a wide screen. */
  room: number;
  /** And how many on a phone. */
  narrowRoom?: number;
  size?: 'xs' | 'sm';
}

const tabletRoom = 2;

const useIsNarrowerThan = (width: string) =>
  useMediaQuery(`(width < ${width})`, false, { getInitialValueInEffect: false });

/** Buttons, and a menu for those that do not fit. They take their spacing from whatever holds them. */
export function ActionButtons({ items, room, narrowRoom = 1, size = 'sm' }: ActionButtonsProps) {
  const isPhone = useIsNarrowerThan('48em');
  const isTablet = useIsNarrowerThan('72em');
  const limit = Math.min(room, isTablet ? tabletRoom : room, isPhone ? narrowRoom : room);
  const { buttons, overflow } = splitOverflow(items, limit);
  return (
    <>
      {buttons.map((item) => (
        <ActionButton key={item.action.name} item={item} size={size} />
      ))}
      {overflow.length > 0 && (
        <ActionMenu items={overflow} label={t('More actions')} variant="default" size={`input-${size}`} />
      )}
    </>
  );
}

const whyDisabled = (item: ActionItem) => (item.disabled ? t('Not available for this entry just now') : undefined);

function ActionButton({ item, size }: { item: ActionItem; size: ButtonProps['size'] }) {
  const { type, action, link, disabled } = item;
  const busy = useIsBusy([item]);
  const Icon = iconOf(action);
  const look = {
    size,
    variant: action.tone === 'primary' ? 'filled' : 'default',
    className: classes.button,
    'data-tone': action.tone,
    leftSection: <Icon size={16} aria-hidden />,
    children: labelOf(type, action),
  };
  if (link) return <Button {...look} renderRoot={(root) => <Link {...root} {...link} />} />;

  // Not `disabled`, which would drop the keyboard's focus when an action rules out its own repetition.
  return (
    <BusyButton
      {...look}
      loading={busy}
      aria-disabled={disabled}
      data-disabled={disabled || undefined}
      title={whyDisabled(item)}
      onClick={item.start}
    />
  );
}

interface ActionMenuProps {
  items: ActionItem[];
  label: string;
  variant?: 'default' | 'subtle';
  size?: string;
}

export function ActionMenu({ items, label, variant = 'subtle', size }: ActionMenuProps) {
  const busy = useIsBusy(items);
  return (
    <Menu position="bottom-end" transitionProps={{ duration: 0 }}>
      <Menu.Target>
        <ActionIcon variant={variant} size={size} className={classes.menuButton} aria-label={label} aria-busy={busy}>
          {busy ? <Loader size={14} color="gray" /> : <IconDots size={16} aria-hidden />}
        </ActionIcon>
      </Menu.Target>
      {/* React passes a click in a portal on to the row or card around the menu. */}
      <Menu.Dropdown className={classes.menu} onClick={(event) => event.stopPropagation()}>
        {items.map((item) => (
          <MenuItem key={item.action.name} item={item} />
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function MenuItem({ item }: { item: ActionItem }) {
  const { type, action, link, disabled } = item;
  const Icon = iconOf(action);
  const look = {
    className: classes.menuItem,
    'data-tone': action.tone,
    leftSection: <Icon size={16} aria-hidden />,
    children: labelOf(type, action),
  };
  if (link) return <Menu.Item {...look} renderRoot={(root) => <Link {...root} {...link} />} />;
  return <Menu.Item {...look} disabled={disabled} title={whyDisabled(item)} onClick={item.start} />;
}
