import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import type { ContentType, Entry } from '@platform-cms/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Link, useNavigate } from '@tanstack/react-router';
import { messageOf } from '../api/errors';
import { contentKey, titleOf } from '../entries/entryApi';
import { useContentType } from '../model/contentTypes';
import { entryLink, trashLink, typeLink } from '../model/paths';
import { countOf, inSentence } from '../text/words';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/dialogs';
import { Notice } from '../ui/Notice';
import { notifySuccess } from '../ui/notify';
import { SimpleForm } from '../ui/SimpleForm';
import { Tag } from '../ui/Tag';
import { deleteEntry, loadReferrers, type Referrer, type Referrers } from './trashApi';

interface DeleteDialogProps {
  type: ContentType;
  entry: Entry;
  unsaved: boolean;
  onClose: () => void;
}

export function DeleteDialog({ type, entry, unsaved, onClose }: DeleteDialogProps) {
  const navigate = useNavigate();
  const referrers = useQuery({
    queryKey: [contentKey, 'references', type.name, entry.id],
    queryFn: () => loadReferrers(type, entry.id),
    gcTime: 0,
  });
  const remove = useMutation({
    async mutationFn(_: object) {
      await deleteEntry(type, entry.id);
      notifySuccess(`${type.label} moved to the trash`);
      // A singleton has no list to go back to.
      await navigate({ ...(type.singleton ? trashLink(type) : typeLink(type)), replace: true, ignoreBlocker: true });
    },
    // Someone may have added a reference since the dialog opened.
    onError: () => void referrers.refetch(),
  });
  const label = inSentence(type.label);
  const forbidden = referrers.data?.blocksDelete ?? false;

  return (
    <Dialog
      title={forbidden ? `This ${label} cannot be deleted yet` : `Move this ${label} to the trash?`}
      onClose={onClose}
    >
      <SimpleForm values={{}} mutation={remove}>
        {forbidden ? (
          <Notice tone="warning">
            {referrers.data?.nodes.some((referrer) => referrer.blocksDelete)
              ? 'A reference forbids deleting it. Remove the references marked below, from drafts and live versions alike.'
              : 'A reference forbids deleting it, in an entry that is not listed here. An administrator can find it.'}
          </Notice>
        ) : (
          <Text size="sm">
            “{titleOf(type, entry)}” will disappear from lists and the API. It can be restored from the trash
            {unsaved ? ', but without your unsaved changes.' : '.'}
          </Text>
        )}
        {referrers.data ? (
          <ReferrerList referrers={referrers.data} />
        ) : (
          <Text size="sm" c="dimmed">
            {referrers.isError ? messageOf(referrers.error) : 'Looking for entries that refer to it…'}
          </Text>
        )}
        <Group justify="flex-end" gap="xs" mt={4}>
          <Button variant="default" onClick={onClose} data-autofocus>
            {forbidden ? 'Close' : 'Cancel'}
          </Button>
          {!forbidden && (
            <BusyButton type="submit" color="red" loading={remove.isPending}>
              Move to trash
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
        {!blocksDelete && 'No entry that you can see refers to it.'}
      </Text>
    );
  }
  const forbiddingFirst = nodes.toSorted((one, other) => Number(other.blocksDelete) - Number(one.blocksDelete));
  return (
    <div>
      <Text size="sm" fw={500}>
        {countOf(totalCount, 'reference points', 'references point')} to it
      </Text>
      <Stack component="ul" gap={8} mt={6} mb={0} p={2} mah={240} style={{ overflowY: 'auto' }}>
        {forbiddingFirst.map((referrer) => (
          <ReferrerRow key={`${referrer.type}:${referrer.id}:${referrer.field}`} referrer={referrer} />
        ))}
      </Stack>
      {totalCount > nodes.length && (
        <Text size="xs" c="dimmed" mt={6}>
          The first {nodes.length} are listed.
        </Text>
      )}
    </div>
  );
}

function ReferrerRow({ referrer }: { referrer: Referrer }) {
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
      {referrer.blocksDelete && <Tag color="red">Forbids deleting</Tag>}
    </Group>
  );
}
