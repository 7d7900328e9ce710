import { Group, Select, Stack, Text } from '@mantine/core';
import type { ContentType, FieldDefinition, FormDefinition } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { messageOf } from '../../api/errors';
import { useChangeSearch, useContentSearch } from '../../app/contentSearch';
import { contentKey } from '../../entries/entryApi';
import { cellText } from '../../fields/cells';
import { t } from '../../i18n/t';
import { useContentTypes } from '../../model/contentTypes';
import type { ListQuery } from '../../model/screens';
import { formatNumber } from '../../text/numbers';
import { DataTable } from '../../ui/DataTable';
import { Notice } from '../../ui/Notice';
import { LoadingRows } from '../../ui/states';
import classes from './ListSummary.module.css';
import { noField } from './SummaryButton';
import { canGroupBy, measureLabels, measuresOf, type SummaryGroup, summarize } from './summaryApi';

interface ListSummaryProps {
  type: ContentType;
  form: FormDefinition;
  conditions: ListQuery;
}

/** Figures for every entry that the list's search and filters match, on any page. */
export function ListSummary({ type, form, conditions }: ListSummaryProps) {
  const search = useContentSearch();
  const changeSearch = useChangeSearch();
  const types = useContentTypes();
  const groupable = form.fields.filter((field) => canGroupBy(field, types));
  const measurable = form.fields.filter((field) => measuresOf(field).length > 0);
  const groupBy = groupable.find(({ name }) => name === search.summary);
  const measured = measurable.find(({ name }) => name === search.measure);

  const groups = useQuery({
    queryKey: [contentKey, 'summary', type.name, conditions, groupBy?.name, measured?.name],
    queryFn: ({ signal }) => summarize(type, conditions, { groupBy, measured }, signal),
  });

  const select = (
    label: string,
    fields: FieldDefinition[],
    chosen: FieldDefinition | undefined,
    parameter: 'summary' | 'measure',
  ) => (
    <Select
      size="xs"
      w={{ base: 'calc(50% - 5px)', xs: 180 }}
      label={label}
      data={[
        { value: noField, label: t('Nothing') },
        ...fields.map((field) => ({ value: field.name, label: field.label })),
      ]}
      allowDeselect={false}
      value={chosen?.name ?? noField}
      onChange={(name) => changeSearch({ [parameter]: name ?? noField }, { replace: true, resetScroll: false })}
    />
  );

  return (
    <Stack component="section" aria-label={t('Summary')} gap="sm" className={classes.summary}>
      <Group gap="xs">
        {select(t('Group by'), groupable, groupBy, 'summary')}
        {measurable.length > 0 && select(t('Figures for'), measurable, measured, 'measure')}
      </Group>
      {groups.isError && <Notice tone="error">{messageOf(groups.error)}</Notice>}
      {groups.isPending && <LoadingRows rows={1} />}
      {groups.data && <SummaryTable form={form} groups={groups.data} groupBy={groupBy} measured={measured} />}
    </Stack>
  );
}

const shownCount = 12;

/** An average can have 28 digits, which nobody reads. */
function rounded(average: unknown) {
  if (average === null || average === undefined) return null;
  const number = Number(String(average));
  return Math.abs(number) < 1 ? Number(number.toPrecision(2)) : number.toFixed(2);
}

function SummaryTable(props: {
  form: FormDefinition;
  groups: SummaryGroup[];
  groupBy?: FieldDefinition;
  measured?: FieldDefinition;
}) {
  const { form, groups, groupBy, measured } = props;
  const measures = measured ? measuresOf(measured) : [];
  const largest = groups.toSorted((one, other) => other.count - one.count).slice(0, shownCount);
  const textOf = (value: unknown, field: FieldDefinition) => cellText(value, { field, objects: form.objects });

  return (
    <>
      <DataTable label={t('Figures')}>
        <thead>
          <tr>
            <th>{groupBy?.label ?? t('Group')}</th>
            <th data-align="end">{t('Count')}</th>
            {measures.map((measure) => (
              <th key={measure} data-align="end">
                {measureLabels[measure]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {largest.map((group, position) => (
            <tr key={position}>
              <th scope="row">
                {groupBy ? textOf(group.key?.[groupBy.name], groupBy) || t('No value') : t('All that match')}
              </th>
              <td data-align="end">{formatNumber(group.count)}</td>
              {measured &&
                measures.map((measure) => {
                  const value = group[measure]?.[measured.name];
                  return (
                    <td key={measure} data-align="end">
                      {textOf(measure === 'avg' ? rounded(value) : value, measured) || '–'}
                    </td>
                  );
                })}
            </tr>
          ))}
        </tbody>
      </DataTable>
      {groups.length > shownCount && (
        <Text size="xs" c="dimmed">
          {t('The {shown} largest of {count} groups.', { shown: shownCount, count: groups.length })}
        </Text>
      )}
    </>
  );
}
