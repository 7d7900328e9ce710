import { Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconSearch } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, useState } from 'react';
import { t } from '../i18n/t';
import classes from './EntryChoices.module.css';
import { contentKey, titleOf } from './entryApi';
import { findEntries } from './findEntries';
import { rememberTitle } from './useEntryTitle';

const shownCount = 20;
const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

function stepByKey(event: KeyboardEvent) {
  const step = steps[event.key];
  if (!step) return;
  event.preventDefault();
  const controls = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
  controls[controls.indexOf(event.target as HTMLElement) + step]?.focus();
}

interface EntryChoicesProps {
  type: ContentType;
  excludedIds?: string[];
  onChoose: (entry: Entry) => void;
}

/** A search box over a list of entries, for a popover or a dialog whose only job is to choose one. */
export function EntryChoices({ type, excludedIds = [], onChoose }: EntryChoicesProps) {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim() || undefined, 150);
  const found = useQuery({
    queryKey: [contentKey, 'choices', type.name, search],
    queryFn: ({ signal }) => findEntries(type, { search, first: shownCount }, signal),
    placeholderData: keepPreviousData,
  });
  const entries = found.data?.nodes.filter(({ id }) => !excludedIds.includes(id)) ?? [];

  function choose(entry: Entry) {
    rememberTitle(type, entry);
    onChoose(entry);
  }

  function note() {
    if (found.error) return found.error.message;
    if (!found.data) return t('Loading…');
    if (entries.length === 0) return t('Nothing matches');
    return found.data.totalCount > shownCount && t('Type to search all {count}.', { count: found.data.totalCount });
  }

  const label = t('Search {label}', { label: type.pluralLabel });
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys move between the controls inside.
    <div onKeyDown={stepByKey}>
      <TextInput
        type="search"
        aria-label={label}
        placeholder={label}
        data-autofocus
        leftSection={<IconSearch size={15} />}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <ul className={classes.choices} aria-label={type.pluralLabel} aria-busy={found.isPlaceholderData}>
        {entries.map((entry) => (
          <li key={entry.id}>
            <UnstyledButton className={classes.choice} onClick={() => choose(entry)}>
              <Text span display="block" size="sm" truncate>
                {titleOf(type, entry)}
              </Text>
              <Text span display="block" size="xs" c="dimmed" truncate>
                {entry._subtitle}
              </Text>
            </UnstyledButton>
          </li>
        ))}
      </ul>
      <Text role="status" size="xs" c="dimmed" px={10} pt={note() ? 6 : 0}>
        {note()}
      </Text>
    </div>
  );
}
