import { Box, Text, UnstyledButton } from '@mantine/core';
import type { ContentType, Entry, FieldDefinition, FormDefinition } from '@platform-cms/core';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { titleOf } from '../entries/entryApi';
import { StatusTag } from '../entries/StatusTag';
import { cellText } from '../fields/cells';
import { fieldTypeOf } from '../fields/registry';
import type { ChosenLanguage } from '../languages/useLanguage';
import { entryLink } from '../model/paths';
import { DataTable, rowLinkClass } from '../ui/DataTable';
import { Moment } from '../ui/Moment';
import type { Columns } from './columns';
import { type Sort, type SortPaths, updatedKey } from './sorting';
import { UntranslatedCell } from './UntranslatedCell';

interface Sorting {
  /** Absent while a search puts its best match first. */
  sort: Sort | undefined;
  paths: SortPaths;
  onSort: (sort: Sort) => void;
}

interface EntryTableProps extends Sorting {
  type: ContentType;
  form: FormDefinition;
  columns: Columns;
  entries: Entry[];
  busy: boolean;
  language: ChosenLanguage;
  showsTranslations: boolean;
}

const alignOf = (field: FieldDefinition) => (fieldTypeOf(field).numeric ? 'end' : undefined);

export function EntryTable(props: EntryTableProps) {
  const { type, form, columns, entries, busy, language, showsTranslations, ...sorting } = props;
  return (
    <DataTable label={type.pluralLabel} busy={busy}>
      <thead>
        <tr>
          <Heading label={columns.title?.label ?? type.label} sortKey={columns.title?.name} {...sorting} />
          {columns.others.map((field) => (
            <Heading key={field.name} label={field.label} sortKey={field.name} align={alignOf(field)} {...sorting} />
          ))}
          {showsTranslations && <th>Untranslated</th>}
          {type.drafts && <th>Status</th>}
          <Heading label={type.form ? 'Received' : 'Updated'} sortKey={updatedKey} {...sorting} />
        </tr>
      </thead>
      <tbody>
        {entries.map((entry) => (
          <tr key={entry.id}>
            <td>
              <Link {...entryLink(type, entry.id)} search={{ locale: language.code }} className={rowLinkClass}>
                {titleOf(type, entry)}
              </Link>
            </td>
            {columns.others.map((field) => (
              <td key={field.name} data-align={alignOf(field)}>
                {cellText(entry[field.name], { field, objects: form.objects }) || (
                  <Text span inherit c="dimmed">
                    –
                  </Text>
                )}
              </td>
            ))}
            {showsTranslations && <UntranslatedCell entry={entry} language={language} />}
            {type.drafts && (
              <td>
                <StatusTag status={entry._meta.status} />
              </td>
            )}
            <Box component="td" c="dimmed">
              <Moment at={entry._meta.updatedAt} />
            </Box>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

function Heading({
  label,
  sortKey,
  align,
  sort,
  paths,
  onSort,
}: Sorting & { label: string; sortKey?: string; align?: 'end' }) {
  if (!sortKey || !paths.has(sortKey)) return <th data-align={align}>{label}</th>;

  const active = sort?.key === sortKey;
  const Arrow = sort?.descending ? IconArrowDown : IconArrowUp;
  const direction = sort?.descending ? 'descending' : 'ascending';
  return (
    <th data-align={align} aria-sort={active ? direction : undefined}>
      <UnstyledButton
        fz="inherit"
        fw="inherit"
        py={4}
        c={active ? 'var(--mantine-color-text)' : undefined}
        onClick={() => onSort({ key: sortKey, descending: active ? !sort.descending : sortKey === updatedKey })}
      >
        {label}
        {active && <Arrow size={13} style={{ marginLeft: 4, verticalAlign: -2 }} aria-hidden />}
      </UnstyledButton>
    </th>
  );
}
