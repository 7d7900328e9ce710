import { Combobox, Group, Loader, Text, TextInput, type TextInputProps, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { contentKey, titleOf } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import { StatusTag } from '../entries/StatusTag';
import { rememberTitle } from '../entries/useEntryTitle';
import { t } from '../i18n/t';
import { inSentence } from '../text/words';

const shownCount = 20;

interface EntryPickerProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  target: ContentType;
  /** What the input shows while nothing is being searched for. */
  chosenTitle?: string;
  excludedIds?: string[];
  onPick: (id: string) => void;
}

/** An input that searches the entries of one type. */
export function EntryPicker({ target, chosenTitle = '', excludedIds = [], onPick, ...input }: EntryPickerProps) {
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
  const plural = inSentence(target.pluralLabel);

  // Enter takes the best match, but only once the results are those for the typed text.
  const bestMatch = search && search === wanted && !found.isPlaceholderData ? entries[0]?.id : undefined;
  const { selectFirstOption } = combobox;
  useEffect(() => {
    if (bestMatch) selectFirstOption();
  }, [bestMatch, selectFirstOption]);

  function pick(id: string) {
    const entry = entries.find((candidate) => candidate.id === id);
    if (entry) rememberTitle(target, entry);
    onPick(id);
    combobox.closeDropdown();
  }

  function footer() {
    if (found.error) return found.error.message;
    if (!found.data) return t('Loading…');
    if (entries.length === 0) return search ? `No ${plural} match.` : `No ${plural} to choose from.`;
    return found.data.totalCount > shownCount && `Type to search all ${found.data.totalCount.toLocaleString()}.`;
  }

  return (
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
          placeholder={input.readOnly ? undefined : (input.placeholder ?? `Search ${plural}`)}
          {...(combobox.dropdownOpened && found.isFetching && !chosenTitle && { rightSection: <Loader size={14} /> })}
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
        <Combobox.Options aria-label={target.pluralLabel} tabIndex={-1} mah={260} style={{ overflowY: 'auto' }}>
          {entries.map((entry) => (
            <Combobox.Option key={entry.id} value={entry.id}>
              <Group justify="space-between" wrap="nowrap" gap="xs">
                <Text size="sm" truncate>
                  {titleOf(target, entry)}
                </Text>
                {entry._meta.status === 'DRAFT' && <StatusTag status="DRAFT" />}
              </Group>
            </Combobox.Option>
          ))}
        </Combobox.Options>
        {footer() && <Combobox.Empty role="status">{footer()}</Combobox.Empty>}
      </Combobox.Dropdown>
    </Combobox>
  );
}
