import { ActionIcon, Popover } from '@mantine/core';
import type { Markup as Content } from '@platform-cms/core';
import { Markup } from '@platform-cms/react';
import { IconHelp } from '@tabler/icons-react';
import { t } from '../i18n/t';
import classes from './list.module.css';

export function HelpButton({ help }: { help: Content[] | undefined }) {
  if (!help?.length) return null;
  return (
    <Popover position="bottom-start" width={340} shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <ActionIcon aria-label={t('Help')} title={t('Help')}>
          <IconHelp size={17} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown maw="calc(100vw - 16px)" className={classes.help}>
        <Markup content={help} />
      </Popover.Dropdown>
    </Popover>
  );
}
