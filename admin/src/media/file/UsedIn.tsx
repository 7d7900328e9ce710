import { Stack, Text, Title } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { messageOf } from '../../api/errors';
import { contentKey } from '../../entries/entryApi';
import { t } from '../../i18n/t';
import { ReferrerRow } from '../../trash/DeleteDialog';
import { loadReferrers } from '../../trash/trashApi';

/** The entries whose fields or rich text hold a file. */
export function UsedIn({ type, id }: { type: ContentType; id: string }) {
  const { data, error } = useQuery({
    queryKey: [contentKey, 'references', type.name, id],
    queryFn: () => loadReferrers(type, id),
  });

  function note() {
    if (!data) return error ? messageOf(error) : t('Loading…');
    if (data.totalCount === 0) return t('No entry that you can see uses this file.');
    return data.totalCount > data.nodes.length && t('The first {count} are listed.', { count: data.nodes.length });
  }

  return (
    <Stack component="section" aria-label={t('Used in')} gap={8}>
      <Title order={2}>{t('Used in')}</Title>
      {data && data.nodes.length > 0 && (
        <Stack component="ul" gap={8} m={0} p={0}>
          {data.nodes.map((referrer) => (
            <ReferrerRow key={`${referrer.type}:${referrer.id}:${referrer.field}`} referrer={referrer} />
          ))}
        </Stack>
      )}
      {note() && (
        <Text size="xs" c="dimmed">
          {note()}
        </Text>
      )}
    </Stack>
  );
}
