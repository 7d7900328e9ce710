import { Combobox, Group, Loader, Text, TextInput, type TextInputProps, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { IconPlus } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { contentKey, titleOf } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import { rememberTitle } from '../entries/useEntryTitle';
import { t } from '../i18n/t';
import { notifyFailure } from '../ui/notify';
import { useAddAction } from './create/useAddAction';
import classes from './EntryPicker.module.css';
import { EntryPreview } from './EntryPreview';

const shownCount = 20;
/** Stands among the entries' ids. */
const createKey = ' create';

type Dialogs = typeof import('./create/CreateDialog');

interface EntryPickerProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  target: ContentType;
  /** What the input shows while nothing is being searched for. */
  chosenTitle?: string;
  excludedIds?: string[];
  /** Offers to make a new entry, if the user may. */
  creatable?: boolean;
  onPick: (id: string) => void;
}

/** An input that searches the entries of one type. */
export function EntryPicker({
  target,
  chosenTitle = '',
  excludedIds = [],
  creatable = false,
  onPick,
  ...input
}: EntryPickerProps) {
  const [typed, setTyped] = useState<string>();
  const combobox = useCombobox({
    onDropdownClose: () => {
      combobox.resetSelectedOption();
      setTyped(undefined);
    },
  });
  const wanted = typed?.trim() || undefined;
  const [search] = useDebouncedValue(wanted, 150);
  const found = useQuery({
    queryKey: [contentKey, 'picker', target.name, search, excludedIds],
    queryFn: ({ signal }) => {
      const where = excludedIds.length > 0 ? { id: { nin: excludedIds } } : undefined;
      return findEntries(target, { search, where, first: shownCount }, signal);
    },
    // Results for older text would arrive only to be replaced under the pointer.
    enabled: combobox.dropdownOpened && search === wanted,
    placeholderData: keepPreviousData,
  });
  const entries = (found.data?.nodes ?? []).filter((entry) => !excludedIds.includes(entry.id));
  const adding = useAddAction(target, creatable && combobox.dropdownOpened);
  const [creation, setCreation] = useState<Dialogs & { text: string }>();

  // Enter takes the best match, but only once the results are those for the typed text.
  const bestMatch = search && search === wanted && !found.isPlaceholderData ? entries[0]?.id : undefined;
  const { selectFirstOption } = combobox;
  useEffect(() => {
    if (bestMatch) selectFirstOption();
  }, [bestMatch, selectFirstOption]);

  function create(text: string) {
    combobox.closeDropdown();
    // Not `lazy`, since a download that fails must not replace the field.
    import('./create/CreateDialog').then((dialogs) => setCreation({ ...dialogs, text }), notifyFailure);
  }

  function pick(id: string) {
    if (id === createKey) return create(wanted ?? '');
    const entry = entries.find((candidate) => candidate.id === id);
    if (entry) rememberTitle(target, entry);
    onPick(id);
    combobox.closeDropdown();
  }

  function footer() {
    if (found.error) return found.error.message;
    if (!found.data) return t('Loading…');
    if (entries.length === 0) return search ? t('Nothing matches.') : t('There is nothing to choose from.');
    return found.data.totalCount > shownCount && t('Type to search all {count}.', { count: found.data.totalCount });
  }

  return (
    <>
      <Combobox
        store={combobox}
        onOptionSubmit={pick}
        readOnly={input.readOnly}
        withinPortal={false}
        keepMounted={false}
        shadow="md"
      >
        <Combobox.Target withExpandedAttribute>
          <TextInput
            {...input}
            placeholder={
              input.readOnly ? undefined : (input.placeholder ?? t('Search {label}', { label: target.pluralLabel }))
            }
            {...(combobox.dropdownOpened &&
              found.isFetching &&
              !chosenTitle && { rightSection: <Loader size={14} /> })}
            value={typed ?? chosenTitle}
            onChange={(event) => {
              setTyped(event.currentTarget.value);
              combobox.openDropdown();
              combobox.resetSelectedOption();
            }}
            onFocus={(event) => {
              event.currentTarget.select();
              input.onFocus?.(event);
            }}
            onClick={() => input.readOnly || combobox.openDropdown()}
            onBlur={(event) => {
              combobox.closeDropdown();
              input.onBlur?.(event);
            }}
          />
        </Combobox.Target>
        <Combobox.Dropdown>
          <Combobox.Options
            aria-label={target.pluralLabel}
            tabIndex={-1}
            mah={300}
            style={{ overflowY: 'auto', scrollPaddingBottom: 36 }}
          >
            {entries.map((entry) => (
              <Combobox.Option key={entry.id} value={entry.id}>
                <EntryPreview type={target} entry={entry}>
                  {titleOf(target, entry)}
                </EntryPreview>
              </Combobox.Option>
            ))}
            {creatable && adding && (
              <Combobox.Option value={createKey} className={classes.create}>
                <Group gap={8} wrap="nowrap">
                  <IconPlus size={15} aria-hidden />
                  <Text size="sm" fw={500} truncate>
                    {wanted ? t('Create “{text}”', { text: wanted }) : t('New {label}', { label: target.label })}
                  </Text>
                </Group>
              </Combobox.Option>
            )}
          </Combobox.Options>
          {footer() && <Combobox.Empty role="status">{footer()}</Combobox.Empty>}
        </Combobox.Dropdown>
      </Combobox>
      {creation && adding && (
        <creation.CreateDialog
          {...adding}
          type={target}
          text={creation.text}
          onCreated={(id) => {
            onPick(id);
            setCreation(undefined);
          }}
          onClose={() => setCreation(undefined)}
        />
      )}
    </>
  );
}
