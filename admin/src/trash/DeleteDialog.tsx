import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import type { ContentType, Entry } from '@platform-cms/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from '@tanstack/react-router';
import { messageOf } from '../api/errors';
import { contentKey, titleOf } from '../entries/entryApi';
import { t, tn } from '../i18n/t';
import { useContentType } from '../model/contentTypes';
import { entryLink, trashLink, typeLink } from '../model/links';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/dialogs';
import { Notice } from '../ui/Notice';
import { notifySuccess } from '../ui/notify';
import { SimpleForm } from '../ui/SimpleForm';
import { Tag } from '../ui/Tag';
import { deleteEntry, loadReferrers, type Referrer, type Referrers } from './trashApi';

interface DeleteDialogProps {
  type: ContentType;
  entry: Pick<Entry, 'id' | '_title'>;
  unsaved?: boolean;
  /** Takes the place of going to the list. */
  onDeleted?: () => void;
  onClose: () => void;
}

export function DeleteDialog({ type, entry, unsaved, onDeleted, onClose }: DeleteDialogProps) {
  const navigate = useNavigate();
  const isFinal = type.external;
  const referrers = useQuery({
    queryKey: [contentKey, 'references', type.name, entry.id],
    queryFn: () => loadReferrers(type, entry.id),
    gcTime: 0,
  });
  const remove = useMutation({
    async mutationFn(_: object) {
      await deleteEntry(type, entry.id);
      notifySuccess(isFinal ? t('Deleted for good') : t('Moved to the trash'));
      if (onDeleted) return onDeleted();
      // A singleton has no list to go back to.
      await navigate({ ...(type.singleton ? trashLink(type) : typeLink(type)), replace: true, ignoreBlocker: true });
    },
    // Someone may have added a reference since the dialog opened.
    onError: () => void referrers.refetch(),
  });
  const title = titleOf(type, entry);
  const question = isFinal ? t('Delete for good?') : t('Move this entry to the trash?');
  const forbidden = referrers.data?.blocksDelete ?? false;

  return (
    <Dialog title={forbidden ? t('This entry cannot be deleted yet') : question} onClose={onClose}>
      <SimpleForm values={{}} mutation={remove}>
        {forbidden ? (
          <Notice tone="warning">
            {referrers.data?.nodes.some((referrer) => referrer.blocksDelete)
              ? t(
                  'A reference forbids deleting it. Remove the references marked below, from drafts and live versions alike.',
                )
              : t(
                  'A reference forbids deleting it, in an entry that is not listed here. An administrator can find it.',
                )}
          </Notice>
        ) : (
          <Text size="sm">
            {isFinal
              ? t(
                  '“{title}” will be deleted at once. There is no trash for these entries, so this cannot be undone.',
                  { title },
                )
              : t('“{title}” will disappear from lists and the API. It can be restored from the trash.', {
                  title,
                })}{' '}
            {unsaved && t('Your unsaved changes will be lost.')}
          </Text>
        )}
        {referrers.data ? (
          <ReferrerList referrers={referrers.data} />
        ) : (
          <Text size="sm" c="dimmed">
            {referrers.isError ? messageOf(referrers.error) : t('Looking for entries that refer to it…')}
          </Text>
        )}
        <Group justify="flex-end" gap="xs" mt={4}>
          <Button variant="default" onClick={onClose} data-autofocus>
            {forbidden ? t('Close') : t('Cancel')}
          </Button>
          {!forbidden && (
            <BusyButton type="submit" color="red" loading={remove.isPending}>
              {isFinal ? t('Delete for good') : t('Move to trash')}
            </BusyButton>
          )}
        </Group>
      </SimpleForm>
    </Dialog>
  );
}

function ReferrerList({ referrers: { nodes, totalCount, blocksDelete } }: { referrers: Referrers }) {
  if (totalCount === 0) {
    return (
      <Text size="sm" c="dimmed">
        {!blocksDelete && t('No entry that you can see refers to it.')}
      </Text>
    );
  }
  const forbiddingFirst = nodes.toSorted((one, other) => Number(other.blocksDelete) - Number(one.blocksDelete));
  return (
    <div>
      <Text size="sm" fw={500}>
        {tn(totalCount, '{count} reference points to it', '{count} references point to it')}
      </Text>
      <Stack component="ul" gap={8} mt={6} mb={0} p={2} mah={240} style={{ overflowY: 'auto' }}>
        {forbiddingFirst.map((referrer) => (
          <ReferrerRow key={`${referrer.type}:${referrer.id}:${referrer.field}`} referrer={referrer} />
        ))}
      </Stack>
      {totalCount > nodes.length && (
        <Text size="xs" c="dimmed" mt={6}>
          {t('The first {count} are listed.', { count: nodes.length })}
        </Text>
      )}
    </div>
  );
}

export function ReferrerRow({ referrer }: { referrer: Referrer }) {
  const type = useContentType(referrer.type);
  if (!type) return null;
  return (
    <Group component="li" justify="space-between" wrap="nowrap" gap="xs">
      <Stack gap={0} miw={0}>
        <Anchor size="sm" truncate renderRoot={(props) => <Link {...props} {...entryLink(type, referrer.id)} />}>
          {titleOf(type, { _title: referrer.title })}
        </Anchor>
        <Text size="xs" c="dimmed">
          {type.label} · {referrer.field}
        </Text>
      </Stack>
      {referrer.blocksDelete && <Tag color="red">{t('Forbids deleting')}</Tag>}
    </Group>
  );
}
