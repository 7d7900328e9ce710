import type { ContentType, FormDefinition } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import type { ComponentType } from 'react';
import { useEntryTitle } from '../entries/useEntryTitle';
import { isRecord } from '../fields/values';
import { t } from '../i18n/t';
import { conditionsOf, filterOf, ordersOf, readQuery, type SavedQuery } from '../list/savedQuery';
import { useFilterText } from '../list/useFilterText';
import { useContentType, useContentTypes } from '../model/contentTypes';
import { typeModelQuery } from '../model/typeModel';

interface WordsProps {
  value: unknown;
}

export const EntryTitle = ({ type, id }: { type: string; id: string }) =>
  useEntryTitle(useContentType(type), id).title;

const EntryWords = ({ value }: WordsProps) =>
  isRecord(value) && <EntryTitle type={String(value.type)} id={String(value.id)} />;

const FormWords = ({ value }: WordsProps) => useContentType(String(value))?.label ?? t('A form you cannot see');

function QueryWords({ value }: WordsProps) {
  const query = readQuery(value);
  const type = useContentType(query?.type);
  return query && type ? <KnownQuery type={type} query={query} /> : t('Entries you cannot see');
}

/** Such as "Posts · Featured is on · Title, ascending · at most 3". */
function KnownQuery({ type, query }: { type: ContentType; query: SavedQuery }) {
  const types = useContentTypes();
  const model = useQuery(typeModelQuery(type, 'INDEX')).data;
  if (!model) return type.pluralLabel;
  const order = query.orderBy && ordersOf(model, types, query).chosen.label;
  const limit = query.first && t('at most {count}', { count: query.first });
  return (
    <>
      {type.pluralLabel}
      {conditionsOf(query).map((condition, position) => (
        <ConditionWords key={position} form={model.form} condition={condition} />
      ))}
      {[order, limit].flatMap((words) => (words ? ` · ${words}` : []))}
    </>
  );
}

const ConditionWords = ({ form, condition }: { form: FormDefinition; condition: object }) =>
  ` · ${useFilterText(form, filterOf(condition, form))}`;

/** For the field types whose values point to something else, and so can be put into words only once that is loaded. */
export const pointerWords: Partial<Record<string, ComponentType<WordsProps>>> = {
  entry: EntryWords,
  query: QueryWords,
  form: FormWords,
};
