import type { ContentType, Entry } from '@platform-cms/core';
import type { Action, ListQuery, Scope } from '../model/screens';

export type { ListQuery };

export type ActedEntry = Pick<Entry, 'id' | '_title' | '_actions'> & { _meta: { version: number } };

/** Some entries by id, or all that match a query. */
export type Selection = { ids: string[] } | { all: ListQuery; count: number };

export const sizeOf = (selection: Selection) => ('ids' in selection ? selection.ids.length : selection.count);

/** What an action is run on. */
export type Subject =
  | { kind: 'list'; query?: ListQuery }
  | { kind: 'entry'; entry: ActedEntry; scope: Scope; unsaved?: boolean }
  | { kind: 'selection'; selection: Selection };

export interface ActionRequest {
  type: ContentType;
  action: Action;
  subject: Subject;
  /** Called once the server has taken it on. */
  onAccepted?: () => void;
}

/** The same for two requests to run one action on one thing. */
export function requestKey({ type, action, subject }: ActionRequest) {
  return [type.name, action.name, subject.kind === 'entry' ? subject.entry.id : subject.kind].join(' ');
}
