import { Group, Select } from '@mantine/core';
import type { ContentType, FormDefinition } from '@platform-cms/core';
import type { ContentSearch } from '../app/contentSearch';
import { statusLabels } from '../entries/StatusTag';
import { can } from '../model/contentTypes';
import { inSentence } from '../text/words';
import { FilterChip } from './FilterChip';
import { FilterPopover } from './FilterPopover';
import { decodeFilter, encodeFilter } from './filters';
import { SearchBox } from './SearchBox';
import { SummaryButton } from './summary/SummaryButton';

const anyStatus = 'any';
const statusOptions = [
  { value: anyStatus, label: 'Any status' },
  ...Object.entries(statusLabels).map(([status, label]) => ({ value: status.toLowerCase(), label })),
];

interface ListToolbarProps {
  type: ContentType;
  form: FormDefinition;
  search: ContentSearch;
  onChange: (changes: ContentSearch) => void;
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
            w={{ base: 118, xs: 136 }}
            data={statusOptions}
            allowDeselect={false}
            value={search.status ?? anyStatus}
            onChange={(status) => onChange({ status: status && status !== anyStatus ? status : undefined })}
          />
        )}
        <FilterPopover form={form} onAdd={(filter) => onChange({ filter: [...filters, encodeFilter(filter)] })} />
        <SummaryButton />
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
