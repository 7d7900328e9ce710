import { Button, Group, Stack, Text } from '@mantine/core';
import type { ContentType, Entry, FieldDefinition } from '@platform-cms/core';
import { useMutation } from '@tanstack/react-query';
import { keyOf } from '../../entries/countGroups';
import { EntryChoices } from '../../entries/EntryChoices';
import { titleOf } from '../../entries/entryApi';
import { moveEntry, refusalOf } from '../../entries/moveEntry';
import { readEntry } from '../../entries/readEntry';
import { t } from '../../i18n/t';
import { Dialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { notifySuccess } from '../../ui/notify';

/** The ids from this entry up to the top. */
async function lineOf(type: ContentType, parent: string, start: string | undefined) {
  const line: string[] = [];
  let id = start;
  while (id && !line.includes(id)) {
    line.push(id);
    const entry = await readEntry(type, { id, selection: `${parent} { id }` });
    id = keyOf(entry?.[parent]);
  }
  return line;
}

interface MoveDialogProps {
  type: ContentType;
  parent: FieldDefinition;
  entry: Entry;
  parentId: string | undefined;
  /** Gets the ids of the entries that it is now inside. */
  onMoved: (ancestors: string[]) => void;
  onClose: () => void;
}

export function MoveDialog({ type, parent, entry, parentId, onMoved, onClose }: MoveDialogProps) {
  const title = titleOf(type, entry);
  const move = useMutation({
    async mutationFn(target: Entry | undefined) {
      const ancestors = await lineOf(type, parent.name, target?.id);
      if (ancestors.includes(entry.id)) throw new Error(t('An entry cannot be moved inside itself.'));
      await moveEntry(type, entry, parent.name, target?.id ?? null);
      return ancestors;
    },
    onSuccess(ancestors) {
      notifySuccess(t('“{title}” was moved.', { title }));
      onMoved(ancestors);
    },
  });
  const moveInto = (target: Entry | undefined) => move.isPending || move.mutate(target);

  return (
    <Dialog title={t('Move {title}', { title })} onClose={onClose}>
      <Stack gap="sm" aria-busy={move.isPending}>
        <Text size="sm" c="dimmed">
          {t('Choose the entry to put it in. Everything inside it moves along.')}
        </Text>
        {move.isError && <Notice tone="error">{refusalOf(move.error)}</Notice>}
        <EntryChoices type={type} excludedIds={[entry.id, parentId ?? '']} onChoose={moveInto} />
        <Group justify="flex-end" gap="xs">
          {parentId && !parent.required && (
            <Button variant="default" mr="auto" onClick={() => moveInto(undefined)}>
              {t('Move to the top level')}
            </Button>
          )}
          <Button variant="default" onClick={onClose}>
            {t('Cancel')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
