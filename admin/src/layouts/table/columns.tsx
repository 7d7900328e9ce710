import { Box, UnstyledButton, VisuallyHidden } from '@mantine/core';
import type { Entry } from '@platform-cms/core';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { EntryThumb } from '../../entries/EntryThumb';
import { titleOf } from '../../entries/entryApi';
import { StatusTag } from '../../entries/StatusTag';
import { fieldTypeOf } from '../../fields/registry';
import { t } from '../../i18n/t';
import type { ListView } from '../../list/listView';
import { updatedLabel } from '../../list/SortMenu';
import { columnsOf, nextSort, type Sorting, updatedKey } from '../../list/sorting';
import { openLink } from '../../model/links';
import { fieldNamed } from '../../model/typeModel';
import { rowLinkClass } from '../../ui/DataTable';
import { Moment } from '../../ui/Moment';
import type { ShownValue } from '../../values/shownValues';
import { Value } from '../../values/Value';
import classes from './table.module.css';

// The headings and cells that the table and the tree share.

const alignOf = ({ field, column }: ShownValue) => (fieldTypeOf(field).numeric && !column.badges ? 'end' : undefined);

const sized = (width: number | undefined) => (width ? { width, minWidth: width, maxWidth: width } : undefined);

const titleColumn = ({ layout, type }: ListView) => columnsOf(layout).find(({ field }) => field === type.titleField);

interface HeadingProps {
  label: string;
  sortKey: string | null;
  sorting: Sorting;
  align?: 'end';
  width?: number;
}

function Heading({ label, sortKey, sorting: { sort, paths, onSort }, align, width }: HeadingProps) {
  const active = sort?.key === sortKey;
  const Arrow = sort?.descending ? IconArrowDown : IconArrowUp;
  const direction = sort?.descending ? 'descending' : 'ascending';
  return (
    <th data-align={align} aria-sort={active ? direction : undefined} style={sized(width)}>
      {sortKey && paths.has(sortKey) ? (
        <UnstyledButton
          fz="inherit"
          fw="inherit"
          py={4}
          c={active ? 'var(--mantine-color-text)' : undefined}
          onClick={() => onSort(nextSort(sort, sortKey))}
        >
          {label}
          {active && <Arrow size={13} style={{ marginLeft: 4, verticalAlign: -2 }} aria-hidden />}
        </UnstyledButton>
      ) : (
        label
      )}
    </th>
  );
}

/** `children` come after the values and before the status. */
export function Headings({ view, children }: { view: ListView; children?: ReactNode }) {
  const { type, sorting } = view;
  const column = titleColumn(view);
  const title = column?.label ?? fieldNamed(view, type.titleField)?.label ?? type.label;
  return (
    <>
      <Heading label={title} sortKey={type.titleField} sorting={sorting} width={column?.width} />
      {view.values.map((shown) => (
        <Heading
          key={shown.field.name}
          label={shown.column.label}
          sortKey={shown.field.name}
          sorting={sorting}
          align={alignOf(shown)}
          width={shown.column.width}
        />
      ))}
      {children}
      {type.drafts && <th>{t('Status')}</th>}
      {view.showsUpdated && <Heading label={updatedLabel(type)} sortKey={updatedKey} sorting={sorting} />}
    </>
  );
}

export function ActionsHeading() {
  return (
    <th className={classes.actions}>
      <VisuallyHidden>{t('Actions')}</VisuallyHidden>
    </th>
  );
}

interface TitleCellProps {
  view: ListView;
  entry: Entry;
  pictured: boolean;
  before?: ReactNode;
  after?: ReactNode;
}

export function TitleCell({ view, entry, pictured, before, after }: TitleCellProps) {
  const { type, conditions } = view;
  return (
    <td className={classes.title} style={sized(titleColumn(view)?.width)}>
      <div className={classes.preview}>
        {before}
        {pictured && <EntryThumb type={type} entry={entry} size={30} />}
        <div className={classes.names}>
          <Link {...openLink(type, entry)} search={{ locale: conditions.locale }} className={rowLinkClass}>
            {titleOf(type, entry)}
          </Link>
          {entry._subtitle && <div className={classes.subtitle}>{entry._subtitle}</div>}
        </div>
        {after}
      </div>
    </td>
  );
}

/** `children` come after the values and before the status. */
export function Cells({ view, entry, children }: { view: ListView; entry: Entry; children?: ReactNode }) {
  return (
    <>
      {view.values.map((shown) => (
        <td key={shown.field.name} data-align={alignOf(shown)} style={sized(shown.column.width)}>
          <Value shown={shown} entry={entry} />
        </td>
      ))}
      {children}
      {view.type.drafts && (
        <td>
          <StatusTag status={entry._meta.status} />
        </td>
      )}
      {view.showsUpdated && (
        <Box component="td" c="dimmed">
          <Moment at={entry._meta.updatedAt} />
        </Box>
      )}
    </>
  );
}

export function ActionsCell({ children }: { children: ReactNode }) {
  return (
    <td className={classes.actions}>
      <div className={classes.buttons}>{children}</div>
    </td>
  );
}
