import type { ContentType, Entry, ScheduledAction } from '@platform-cms/core';
import { changeContent } from '../entries/entryApi';

/** Replaces any earlier plan for the same action. */
export function schedule({ graphql: names }: ContentType, entry: Entry, action: ScheduledAction, at: string) {
  const call =
    action === 'PUBLISH'
      ? `${names.publish}(id: $id, at: $at, expectedVersion: ${entry._meta.version})`
      : `${names.unpublish}(id: $id, at: $at)`;
  // A time is required here: without one, the same mutations act at once.
  return changeContent(`mutation Schedule($id: ID!, $at: DateTime!) { ${call} { id } }`, { id: entry.id, at });
}

export const cancelSchedule = ({ graphql: names }: ContentType, { id }: Entry, action: ScheduledAction) =>
  changeContent(
    `mutation CancelSchedule($id: ID!, $action: ScheduledAction!) {
      ${names.cancelSchedule}(id: $id, action: $action) { id }
    }`,
    { id, action },
  );
