import { Anchor, Text } from '@mantine/core';
import { t } from '../../i18n/t';

export function Undo({ name, onUndo }: { name: string; onUndo: () => void }) {
  return (
    <Text size="sm" c="dimmed">
      {t('Removed {name}.', { name })}{' '}
      <Anchor
        component="button"
        type="button"
        size="sm"
        aria-label={t('Undo removing {name}', { name })}
        onClick={onUndo}
      >
        {t('Undo')}
      </Anchor>
    </Text>
  );
}
