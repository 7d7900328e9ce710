import type { ContentType, Locale, Operation } from '@platform-cms/core';
import { queryOptions, useSuspenseQuery } from '@tanstack/react-query';
import { loadAdminForm } from '../api/forms';
import { graphql } from '../api/graphql';
import { t } from '../i18n/t';
import { fileTypeName } from '../media/mediaTypes';

// The model changes only when the server restarts.
export const modelStaleTime = 5 * 60_000;

export const modelQuery = queryOptions({
  queryKey: ['model'],
  staleTime: modelStaleTime,
  queryFn: () =>
    graphql<{ contentTypes: ContentType[]; locales: Locale[] }>(`query Model {
      locales { code name isDefault fallbacks }
      contentTypes {
        name feature label pluralLabel description icon hue category path form singleton drafts public localized
        external searchable operations titleField shownAt
        graphql {
          type single list input filter order create update duplicate publish unpublish delete
          versions revert trash restore purge emptyTrash cancelSchedule aggregate changed
        }
      }
    }`),
});

export const formQuery = (type: ContentType, scope: 'INDEX' | 'ADD' | 'VIEW' | 'EDIT') =>
  queryOptions({
    queryKey: ['form', type.name, scope],
    staleTime: modelStaleTime,
    // A form must not change under the hands of the person who is filling it in.
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    queryFn: () => loadAdminForm(type.name, scope),
  });

/** The types that the signed-in user may read. */
export const useContentTypes = () => useSuspenseQuery(modelQuery).data.contentTypes;

export const useContentType = (name: string | undefined) => useContentTypes().find((type) => type.name === name);

export const can = (type: ContentType, operation: Operation) => type.operations.includes(operation);

export const stageOf = (type: ContentType) => (can(type, 'PREVIEW') ? 'DRAFT' : 'PUBLISHED');

export function menuLabel(type: ContentType) {
  if (type.name === fileTypeName) return t('Media');
  return type.singleton ? type.label : type.pluralLabel;
}

export function byCategory(types: ContentType[]): [category: string, types: ContentType[]][] {
  const categories = [...new Set(types.map((type) => type.category))];
  return categories.map((category) => [category, types.filter((type) => type.category === category)]);
}
