import { type ContentType, type FormDefinition, PlatformError } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { loadAdminForm } from '../../api/forms';
import { graphql } from '../../api/graphql';
import { stageArgument } from '../../entries/listArguments';
import { t } from '../../i18n/t';
import type { Action } from '../../model/screens';
import type { ActedEntry, ActionRequest } from '../subject';

export type Values = Record<string, unknown>;

export interface Prefill {
  values?: Values;
  /** The version of the entry that the values are from. */
  version?: number;
}

export interface InputStart extends Prefill {
  definition: FormDefinition;
}

/** A singleton needs no id. */
export async function loadActedEntry(type: ContentType, id: string | undefined): Promise<ActedEntry> {
  const which = type.singleton ? '' : `id: ${JSON.stringify(id ?? '')}`;
  const { entry } = await graphql<{ entry: ActedEntry | null }>(`query ActedEntry {
    entry: ${type.graphql.single}(${which} ${stageArgument(type)}) { id _title _actions _meta { version } }
  }`);
  if (!entry) throw new PlatformError('NOT_FOUND', t('This entry no longer exists.'));
  return entry;
}

export async function loadValues(type: ContentType, action: Action, id: string | undefined) {
  const { values } = await graphql<{ values: Values | null }>(
    `query ActionInput($type: String!, $action: String!, $id: ID) {
      values: actionInput(type: $type, action: $action, id: $id)
    }`,
    { type: type.name, action: action.name, id },
  );
  return values ?? undefined;
}

export async function loadPrefill({ type, action, subject }: ActionRequest): Promise<Prefill> {
  if (!action.input?.prefilled) return {};
  if (subject.kind === 'entry') {
    // The version comes first: a write between the two requests is then a conflict, and is not overwritten.
    const { id, _meta } = await loadActedEntry(type, subject.entry.id);
    return { version: _meta.version, values: await loadValues(type, action, id) };
  }
  // What an entry's action suggests is for one entry.
  return action.target === 'entry' ? {} : { values: await loadValues(type, action, undefined) };
}

/** Values to start with, over those that the server suggests. */
export type Initial = Values | ((definition: FormDefinition) => Values);

async function loadStart(request: ActionRequest, initial: Initial = {}): Promise<InputStart> {
  const scope = request.action.name === 'edit' ? 'EDIT' : 'ADD';
  const [definition, { values, version }] = await Promise.all([
    loadAdminForm(request.action.input?.form ?? '', scope),
    loadPrefill(request),
  ]);
  const given = typeof initial === 'function' ? initial(definition) : initial;
  const known = Object.entries(given).filter(([name]) => definition.fields.some((field) => field.name === name));
  return { definition, version, values: { ...values, ...Object.fromEntries(known) } };
}

/** An input form and its first values. They are read once for each opening, and never change under someone's hands. */
export const useInputQuery = (request: ActionRequest, initial?: Initial) =>
  useQuery({
    queryKey: ['actionInput', useId()],
    queryFn: () => loadStart(request, initial),
    staleTime: 'static',
    gcTime: 0,
  });
