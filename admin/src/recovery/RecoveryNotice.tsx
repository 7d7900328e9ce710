import { Button, Text } from '@mantine/core';
import { t } from '../i18n/t';
import { formatInstant } from '../text/dates';
import { Notice } from '../ui/Notice';

interface RecoveryNoticeProps {
  /** When the text was typed, in milliseconds since 1970. */
  at: number;
  /** The entry has been saved since then. */
  overtaken?: boolean;
  onDiscard: () => void;
}

export function RecoveryNotice({ at, overtaken, onDiscard }: RecoveryNoticeProps) {
  const discard = (
    <Button size="xs" variant="default" onClick={onDiscard}>
      {t('Discard changes')}
    </Button>
  );
  return (
    <Notice tone="accent" title={t('Your unsaved changes are back')} action={discard}>
      <Text size="sm">
        {t('This browser kept what you had typed by {time}.', { time: formatInstant(new Date(at).toISOString()) })}{' '}
        {overtaken && t('The entry has been saved since, and those changes are kept too.')}
      </Text>
    </Notice>
  );
}
