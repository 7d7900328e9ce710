import type { FormDefinition } from '@platform-cms/core';
import { useEntryTitle } from '../entries/useEntryTitle';
import { fieldTypeOf } from '../fields/registry';
import { t } from '../i18n/t';
import { useContentType } from '../model/contentTypes';
import { type Filter, needsValue, operatorsOf } from './filters';

/** A filter in words, such as "Price is at most 20". */
export function useFilterText(form: FormDefinition, filter: Filter | undefined) {
  const field = form.fields.find(({ name }) => name === filter?.field);
  const { title } = useEntryTitle(useContentType(field?.target), (field?.target && filter?.value) || null);

  const operator = field && operatorsOf(field).find(({ value }) => value === filter?.operator);
  if (!filter || !field || !operator) return t('Unknown filter');
  if (!needsValue(filter.operator)) return `${field.label} ${operator.label}`;
  const value = field.target ? title : fieldTypeOf(field).format(filter.value, { field, objects: form.objects });
  return `${field.label} ${operator.label} ${value}`;
}
