import { ActionIcon } from '@mantine/core';
import { IconDevices } from '@tabler/icons-react';
import { t } from '../i18n/t';
import classes from './preview.module.css';

export function PreviewButton({ isOpen, onClick }: { isOpen: boolean; onClick: () => void }) {
  return (
    <ActionIcon
      variant="default"
      size="input-sm"
      className={classes.toggle}
      aria-label={t('Preview')}
      title={t('Preview')}
      aria-pressed={isOpen}
      onClick={onClick}
    >
      <IconDevices size={17} aria-hidden />
    </ActionIcon>
  );
}
