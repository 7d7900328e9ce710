import type { ContentType } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { can } from '../../model/contentTypes';
import { actionNamed, screensQuery } from '../../model/screens';

/** The type's `add` action, if it is one that gives a new entry back. It is asked for only once it is `wanted`. */
export function useAddAction(type: ContentType, wanted: boolean) {
  const isPossible = can(type, 'CREATE') && !type.singleton && !type.form;
  const screens = useQuery({ ...screensQuery(type), enabled: isPossible && wanted }).data;
  const action = screens && isPossible ? actionNamed(screens, 'add') : undefined;
  return screens && (action?.builtIn || action?.input) ? { screens, action } : undefined;
}
