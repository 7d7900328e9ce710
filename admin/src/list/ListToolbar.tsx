import { Group, Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { useContentSearch } from '../app/contentSearch';
import { statusLabels } from '../entries/StatusTag';
import { t } from '../i18n/t';
import { can, useContentTypes } from '../model/contentTypes';
import { FilterChip } from './FilterChip';
import { FilterPopover } from './FilterPopover';
import { decodeFilter, encodeFilter, type Filter, filterableFields } from './filters';
import classes from './list.module.css';
import type { ListView } from './listView';
import { QuickFilter } from './QuickFilter';
import { SearchBox } from './SearchBox';

const anyStatus = 'any';
const statusOptions = [
  { value: anyStatus, label: t('Any status') },
  ...Object.entries(statusLabels).map(([status, label]) => ({ value: status.toLowerCase(), label })),
];

/** The search and the filters. `children` are the tools at its end. */
export function ListToolbar({ view, children }: { view: ListView; children: ReactNode }) {
  const { type, form, layout, change } = view;
  const search = useContentSearch();
  const fields = filterableFields(view, useContentTypes());

  const filters = [...new Set(search.filter)];
  const quickFilters = layout.filters
    .flatMap((name) => fields.filter((field) => field.name === name))
    .map((field) => ({ field, encoded: filters.find((encoded) => decodeFilter(encoded).field === field.name) }));
  const chips = filters.filter((encoded) => !quickFilters.some((quick) => quick.encoded === encoded));

  function replace(encoded: string | undefined, next: Filter | undefined) {
    const others = filters.filter((other) => other !== encoded);
    change({ filter: next ? [...others, encodeFilter(next)] : others });
  }

  return (
    <>
      <div className={classes.toolbar}>
        {type.searchable && (
          <div className={classes.search}>
            <SearchBox
              label={t('Search {label}', { label: type.pluralLabel })}
              value={search.q ?? ''}
              onChange={(q) => change({ q: q || undefined })}
            />
          </div>
        )}
        {type.drafts && can(type, 'PREVIEW') && (
          <Select
            aria-label={t('Status')}
            w={{ base: 118, xs: 136 }}
            data={statusOptions}
            allowDeselect={false}
            value={search.status ?? anyStatus}
            onChange={(status) => change({ status: status && status !== anyStatus ? status : undefined })}
          />
        )}
        {quickFilters.map(({ field, encoded }) => (
          <QuickFilter
            key={field.name}
            form={form}
            field={field}
            filter={encoded ? decodeFilter(encoded) : undefined}
            onChange={(next) => replace(encoded, next)}
          />
        ))}
        <FilterPopover form={form} fields={fields} onAdd={(filter) => replace(undefined, filter)} />
        <div className={classes.tools}>{children}</div>
      </div>
      {chips.length > 0 && (
        <Group gap={6}>
          {chips.map((encoded) => (
            <FilterChip
              key={encoded}
              form={form}
              filter={decodeFilter(encoded)}
              onRemove={() => replace(encoded, undefined)}
            />
          ))}
        </Group>
      )}
    </>
  );
}
