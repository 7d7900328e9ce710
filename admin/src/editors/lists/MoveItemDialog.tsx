import { Stack, Text, UnstyledButton } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { labelOf, useFormStore, useStore } from '@platform-cms/react';
import { Fragment } from 'react';
import { t } from '../../i18n/t';
import { Dialog } from '../../ui/dialogs';
import { CardSummary } from './CardSummary';
import { lineageOf } from './folding';
import classes from './lists.module.css';
import { destinationsOf, holdsUnknownBlock, holdsUnsentValue } from './moving';

interface MoveItemDialogProps {
  item: FieldStore;
  name: string;
  onPick: (list: FieldStore) => void;
  onClose: () => void;
}

/** Offers the other lists that take an item, or says why it has to stay. */
export function MoveItemDialog({ item, name, onPick, onClose }: MoveItemDialogProps) {
  const form = useFormStore();
  const isWaiting = useStore(form, (state) => state.waiting);
  const lists = destinationsOf(item, form.root);

  function obstacle() {
    if (holdsUnknownBlock(item))
      return t(
        'It cannot leave this list: it holds something of a feature that is not installed, which would be lost.',
      );
    if (holdsUnsentValue(item))
      return t('It cannot leave this list: it holds a password or a read-only value, which would be lost.');
    if (lists.length === 0) return t('No other list in this entry can take it.');
    // The file would arrive at the item's old place.
    return isWaiting ? t('Waiting for uploads…') : undefined;
  }

  const reason = obstacle();
  return (
    <Dialog title={t('Move {name} to…', { name })} onClose={onClose}>
      {reason ? (
        <Text size="sm" role="status">
          {reason}
        </Text>
      ) : (
        <Stack gap={6} pt={4}>
          {lists.map((list, index) => (
            <UnstyledButton
              key={list.id}
              className={classes.destination}
              data-autofocus={index === 0 || undefined}
              onClick={() => onPick(list)}
            >
              <WayTo list={list} />
            </UnstyledButton>
          ))}
        </Stack>
      )}
    </Dialog>
  );
}

/** The cards around a list, as their own lines read, and then the list's label. */
function WayTo({ list }: { list: FieldStore }) {
  const around = lineageOf(list).filter((field) => field.parent && !field.isList);
  return (
    <>
      {around.map((field) => (
        <Fragment key={field.id}>
          {labelOf(field, field.get())}{' '}
          <span className={classes.hint}>{field.isItem && <CardSummary card={field} />}</span>
          <span className={classes.quiet}> › </span>
        </Fragment>
      ))}
      {list.get().look.label}
    </>
  );
}
