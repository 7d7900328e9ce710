import { ActionIcon, Anchor, Box, Group, Text, TextInput } from '@mantine/core';
import type { ContentType, FieldStore } from '@platform-cms/core';
import { type FieldProps, useStore } from '@platform-cms/react';
import { IconArrowUpRight, IconSearch, IconX } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { EntryThumb } from '../entries/EntryThumb';
import { useEntryTitle } from '../entries/useEntryTitle';
import { t } from '../i18n/t';
import { useContentType } from '../model/contentTypes';
import { openLink } from '../model/links';
import { EntryPicker } from './EntryPicker';
import { EntryPreview } from './EntryPreview';
import { FieldFrame } from './FieldFrame';
import { isLocked, useInputProps } from './inputProps';
import { isFull, Nothing } from './lists/AddButton';
import classes from './lists/lists.module.css';
import { type ItemControls, SortableList } from './lists/SortableList';

type ReferenceProps = FieldProps & { creatable?: boolean };

export function ReferenceEditor({ creatable, ...props }: ReferenceProps) {
  const { field, state } = props;
  const input = useInputProps(props);
  const id = String(state.value ?? '');
  const target = useContentType(field.definition.target);
  const { title, entry } = useEntryTitle(target, id || null);
  if (!target)
    return <TextInput {...input} readOnly value={title} placeholder={t('Your role cannot see these entries')} />;

  const thumb = entry?._image && <EntryThumb type={target} entry={entry} size={22} />;
  const buttons = id && (
    <Group gap={0} wrap="nowrap" justify="flex-end" w="100%" pr={3}>
      {entry && (
        <ActionIcon
          className={classes.quiet}
          aria-label={t('Open {title}', { title })}
          renderRoot={(props) => <Link {...props} {...openLink(target, entry)} />}
        >
          <IconArrowUpRight size={15} />
        </ActionIcon>
      )}
      {!isLocked(state) && (
        <ActionIcon
          className={classes.quiet}
          aria-label={t('Clear {label}', { label: state.look.label })}
          onClick={() => field.setValue(null)}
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
      creatable={creatable}
      leftSection={thumb || (!id && !input.readOnly && <IconSearch size={15} />)}
      rightSection={buttons}
      rightSectionWidth={id ? 62 : undefined}
      rightSectionPointerEvents="all"
      onPick={field.setValue}
    />
  );
}

export function ReferenceListEditor({ creatable, ...props }: ReferenceProps) {
  const { field, state } = props;
  const target = useContentType(field.definition.target);

  return (
    <FieldFrame {...props} withItemErrors>
      <SortableList field={field} state={state}>
        {(item, controls) => <ReferenceRow target={target} item={item} controls={controls} />}
      </SortableList>
      {isLocked(state) || !target ? (
        state.children.length === 0 && <Nothing />
      ) : (
        <EntryPicker
          aria-label={t('Add to {label}', { label: state.look.label })}
          target={target}
          excludedIds={Array.isArray(state.value) ? state.value.map(String) : []}
          creatable={creatable}
          disabled={isFull(state)}
          leftSection={<IconSearch size={15} />}
          onPick={(id) => field.insert(id)}
        />
      )}
    </FieldFrame>
  );
}

function ReferenceRow({ target, item, controls }: { target?: ContentType; item: FieldStore; controls: ItemControls }) {
  const id = useStore(item, (state) => String(state.value));
  const { title, entry } = useEntryTitle(target, id);
  return (
    <div className={classes.card}>
      <div className={classes.cardHeader}>
        {controls.handle(title)}
        <div className={classes.cardTitle}>
          {target && entry ? (
            <Box py={4} flex={1} miw={0}>
              <EntryPreview type={target} entry={entry}>
                <Anchor inherit c="inherit" renderRoot={(props) => <Link {...props} {...openLink(target, entry)} />}>
                  {title}
                </Anchor>
              </EntryPreview>
            </Box>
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
