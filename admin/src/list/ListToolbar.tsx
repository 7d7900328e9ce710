import { Group, Select, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import type { ContentType, Form } from '@platform-cms/core';
import { IconSearch } from '@tabler/icons-react';
import { useEffect, useRef, useState } from 'react';
import { statusLabels } from '../entries/StatusTag';
import { can } from '../model/contentTypes';
import { inSentence } from '../text/words';
import { FilterChip } from './FilterChip';
import { FilterPopover } from './FilterPopover';
import { decodeFilter, encodeFilter } from './filters';
import type { ListSearch } from './listSearch';

const anyStatus = 'any';
const statusOptions = [
  { value: anyStatus, label: 'Any status' },
  ...Object.entries(statusLabels).map(([status, label]) => ({ value: status.toLowerCase(), label })),
];

interface ListToolbarProps {
  type: ContentType;
  form: Form;
  search: ListSearch;
  onChange: (changes: ListSearch) => void;
}

export function ListToolbar({ type, form, search, onChange }: ListToolbarProps) {
  const filters = [...new Set(search.filter)];
  return (
    <>
      <Group gap="xs">
        <SearchBox
          label={`Search ${inSentence(type.pluralLabel)}`}
          value={search.q ?? ''}
          onChange={(q) => onChange({ q: q || undefined })}
        />
        {type.drafts && can(type, 'PREVIEW') && (
          <Select
            aria-label="Status"
            w={136}
            data={statusOptions}
            allowDeselect={false}
            value={search.status ?? anyStatus}
            onChange={(status) => onChange({ status: status && status !== anyStatus ? status : undefined })}
          />
        )}
        <FilterPopover form={form} onAdd={(filter) => onChange({ filter: [...filters, encodeFilter(filter)] })} />
      </Group>
      {filters.length > 0 && (
        <Group gap={6}>
          {filters.map((encoded) => (
            <FilterChip
              key={encoded}
              form={form}
              filter={decodeFilter(encoded)}
              onRemove={() => onChange({ filter: filters.filter((other) => other !== encoded) })}
            />
          ))}
        </Group>
      )}
    </>
  );
}

function SearchBox({ label, value, onChange }: { label: string; value: string; onChange: (value: string) => void }) {
  const [text, setText] = useState(value);
  const lastSent = useRef(value);
  const send = useDebouncedCallback((typed: string) => {
    lastSent.current = typed;
    onChange(typed);
  }, 200);

  // Follows the address when something else changed it, such as the back button, but never undoes newer typing.
  useEffect(() => {
    if (value === lastSent.current) return;
    lastSent.current = value;
    setText(value);
  }, [value]);

  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      w={{ base: '100%', xs: 300 }}
      leftSection={<IconSearch size={15} />}
      value={text}
      onChange={(event) => {
        setText(event.currentTarget.value);
        send(event.currentTarget.value);
      }}
    />
  );
}
