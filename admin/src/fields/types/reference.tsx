import { ActionIcon, Anchor, Group, Text, TextInput } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconArrowUpRight, IconSearch, IconX } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { useEntryTitle } from '../../entries/useEntryTitle';
import { useContentType } from '../../model/contentTypes';
import { entryLink } from '../../model/paths';
import { inSentence } from '../../text/words';
import { FieldFrame } from '../FieldFrame';
import { useFormState } from '../FormContext';
import type { EditorProps, FieldType, Item } from '../fieldType';
import { isFull, Nothing } from '../lists/AddButton';
import { firstErrorWithin } from '../lists/items';
import classes from '../lists/lists.module.css';
import { type ItemControls, SortableList } from '../lists/SortableList';
import { EntryPicker } from '../references/EntryPicker';
import { isRecord, newItem } from '../values';
import { presence } from './operators';

function ReferenceEditor({ field, value: id, onChange, input }: EditorProps<string>) {
  const target = useContentType(field.target);
  const { title, found } = useEntryTitle(target, id || null);
  if (!target) return <TextInput {...input} readOnly value={title} placeholder="Your role cannot see these entries" />;

  const buttons = id && (
    <Group gap={0} wrap="nowrap" justify="flex-end" w="100%" pr={3}>
      {found && (
        <ActionIcon
          className={classes.quiet}
          aria-label={`Open ${title}`}
          renderRoot={(props) => <Link {...props} {...entryLink(target, id)} />}
        >
          <IconArrowUpRight size={15} />
        </ActionIcon>
      )}
      {!input.readOnly && (
        <ActionIcon
          className={classes.quiet}
          aria-label={`Clear ${inSentence(field.label)}`}
          onClick={() => onChange('')}
        >
          <IconX size={15} />
        </ActionIcon>
      )}
    </Group>
  );
  return (
    <EntryPicker
      {...input}
      target={target}
      chosenTitle={title}
      leftSection={!id && !input.readOnly && <IconSearch size={15} />}
      rightSection={buttons}
      rightSectionWidth={id ? 62 : undefined}
      rightSectionPointerEvents="all"
      onPick={onChange}
    />
  );
}

function ReferenceListEditor({ field, path, value: items, onChange, input }: EditorProps<Item<string>[]>) {
  const target = useContentType(field.target);
  const error = firstErrorWithin(useFormState().errors, path);

  return (
    <FieldFrame input={{ ...input, error }}>
      <SortableList items={items} readOnly={input.readOnly} onChange={onChange}>
        {(item, controls) => <ReferenceRow target={target} id={item.value} controls={controls} />}
      </SortableList>
      {input.readOnly || !target ? (
        items.length === 0 && <Nothing />
      ) : (
        <EntryPicker
          aria-label={`Add to ${inSentence(field.label)}`}
          target={target}
          excludedIds={items.map((item) => item.value)}
          disabled={isFull({ field, value: items })}
          leftSection={<IconSearch size={15} />}
          onPick={(id) => onChange([...items, newItem(id)])}
        />
      )}
    </FieldFrame>
  );
}

function ReferenceRow({ target, id, controls }: { target?: ContentType; id: string; controls: ItemControls }) {
  const { title, found } = useEntryTitle(target, id);
  return (
    <div className={classes.card}>
      <div className={classes.cardHeader}>
        {controls.handle(title)}
        <div className={classes.cardTitle}>
          {target && found ? (
            <Anchor
              size="sm"
              c="inherit"
              truncate
              renderRoot={(props) => <Link {...props} {...entryLink(target, id)} />}
            >
              {title}
            </Anchor>
          ) : (
            <Text size="sm" c="dimmed" truncate>
              {title}
            </Text>
          )}
        </div>
        {controls.remove(title)}
      </div>
    </div>
  );
}

export const referenceType: FieldType<string> = {
  Editor: ReferenceEditor,
  ListEditor: ReferenceListEditor,
  read: (stored) => String((isRecord(stored) ? stored.id : stored) ?? ''),
  write: (id) => id || null,
  select: () => '{ _title }',
  format: (stored) => String((isRecord(stored) && stored._title) || 'Untitled'),
  operators: { eq: 'is', ...presence },
};
