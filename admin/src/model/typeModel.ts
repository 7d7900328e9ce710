import type { ContentType, FormDefinition } from '@platform-cms/core';
import { queryOptions } from '@tanstack/react-query';
import { queryClient } from '../api/queryClient';
import { formQuery, modelStaleTime } from './contentTypes';
import { type Screens, screensQuery } from './screens';

/** All that it takes to show a type's entries. */
export interface TypeModel {
  type: ContentType;
  screens: Screens;
  /** The scope's form, with the derived values among its fields. */
  form: FormDefinition;
}

export const typeModelQuery = (type: ContentType, scope: 'INDEX' | 'VIEW') =>
  queryOptions({
    queryKey: ['typeModel', type.name, scope],
    staleTime: modelStaleTime,
    // The two queries inside have had their retries.
    retry: false,
    async queryFn(): Promise<TypeModel> {
      const [screens, form] = await Promise.all([
        queryClient.fetchQuery(screensQuery(type)),
        queryClient.fetchQuery(formQuery(type, scope)),
      ]);
      return { type, screens, form: { ...form, fields: [...form.fields, ...screens.derived] } };
    },
  });

export const fieldNamed = ({ form }: Pick<TypeModel, 'form'>, name: string | null | undefined) =>
  form.fields.find((field) => field.name === name);
