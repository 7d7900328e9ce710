import type { ContentType, Form, Operation } from '@platform-cms/core';
import { queryOptions, useSuspenseQuery } from '@tanstack/react-query';
import { graphql } from '../api/graphql';

// The model changes only when the server restarts.
const modelStaleTime = 5 * 60_000;

export const contentTypesQuery = queryOptions({
  queryKey: ['contentTypes'],
  staleTime: modelStaleTime,
  queryFn: async () => {
    const data = await graphql<{ contentTypes: ContentType[] }>(`query ContentTypes {
      contentTypes {
        name feature label pluralLabel description icon category path singleton drafts public operations titleField
        graphql { type single list input filter order create update publish unpublish delete }
        table { columns sortField sortDescending }
      }
    }`);
    return data.contentTypes;
  },
});

export const formQuery = (type: ContentType, scope: 'INDEX' | 'ADD' | 'EDIT') =>
  queryOptions({
    queryKey: ['form', type.name, scope],
    staleTime: modelStaleTime,
    // A form must not change under the hands of the person who is filling it in.
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    queryFn: async () => {
      const query = `query Form($name: String!) { form(name: $name, scope: ${scope}) }`;
      return (await graphql<{ form: Form }>(query, { name: type.name })).form;
    },
  });

/** The types that the signed-in user may read. */
export const useContentTypes = () => useSuspenseQuery(contentTypesQuery).data;

export const useContentType = (name: string | undefined) => useContentTypes().find((type) => type.name === name);

export const can = (type: ContentType, operation: Operation) => type.operations.includes(operation);

export const stageOf = (type: ContentType) => (can(type, 'PREVIEW') ? 'DRAFT' : 'PUBLISHED');

export const menuLabel = (type: ContentType) => (type.singleton ? type.label : type.pluralLabel);

export function byCategory(types: ContentType[]): [category: string, types: ContentType[]][] {
  const categories = [...new Set(types.map((type) => type.category))];
  return categories.map((category) => [category, types.filter((type) => type.category === category)]);
}
