import { Button, Group } from '@mantine/core';
import { t } from '../../i18n/t';

export function DialogButtons({ isNew, onCancel }: { isNew: boolean; onCancel: () => void }) {
  return (
    <Group justify="flex-end" gap="xs" mt={4}>
      <Button variant="default" onClick={onCancel}>
        {t('Cancel')}
      </Button>
      <Button type="submit">{isNew ? t('Insert') : t('Apply')}</Button>
    </Group>
  );
}
