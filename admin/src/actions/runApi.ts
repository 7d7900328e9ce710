import type { Markup } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import type { Scope, Tone } from '../model/screens';

export type EntryOutcome = 'WAITING' | 'RUNNING' | 'DONE' | 'FAILED' | 'SKIPPED' | 'UNKNOWN';

export interface ActionEntry {
  id: string;
  title: string | null;
  status: EntryOutcome;
  message: string | null;
}

export interface ActionDialog {
  title: string;
  content: Markup[] | null;
  image: string | null;
  renderer: string | null;
  data: unknown;
}

export interface ActionDownload {
  name: string;
  contentType: string;
  base64: string;
}

export interface RunProgress {
  id: string;
  type: string;
  label: string;
  startedAt: string;
  status: 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELLED';
  total: number;
  done: number;
  failed: number;
}

/** A run's entries are read in these groups, so that a failure is never buried among thousands of others. */
const groups = { failures: '[FAILED, UNKNOWN]', leftOut: '[SKIPPED, WAITING]', successes: '[DONE]' };

export type EntryGroup = keyof typeof groups;

export interface ActionRun extends RunProgress, Record<EntryGroup, ActionEntry[]> {
  message: string | null;
  tone: Uppercase<Tone>;
  reload: boolean;
  navigation: { type: string | null; id: string | null; scope: Scope | null; url: string | null } | null;
  dialog: ActionDialog | null;
  download: ActionDownload | null;
}

export const entriesPerPage = 100;

const entriesOf = (group: EntryGroup, skip = 0) =>
  `${group}: entries(status: ${groups[group]}, first: ${entriesPerPage}, skip: ${skip}) { id title status message }`;

const progressSelection = 'id type label startedAt status total done failed';

export const runSelection = `{
  ${progressSelection} message tone reload
  navigation { type id scope url }
  dialog { title content image renderer data }
  download { name contentType base64 }
  ${entriesOf('failures')} ${entriesOf('leftOut')} ${entriesOf('successes')}
}`;

export async function loadRun(id: string, signal?: AbortSignal) {
  const query = `query ActionRun($id: ID!) { run: actionRun(id: $id) ${runSelection} }`;
  return (await graphql<{ run: ActionRun | null }>(query, { id }, signal)).run;
}

export async function loadRunEntries(id: string, group: EntryGroup, skip: number) {
  const query = `query ActionEntries($id: ID!) { run: actionRun(id: $id) { ${entriesOf(group, skip)} } }`;
  const { run } = await graphql<{ run: Record<EntryGroup, ActionEntry[]> | null }>(query, { id });
  return run?.[group] ?? [];
}

export const jobsKey = ['jobs'];

export async function loadJobs(signal?: AbortSignal) {
  const query = `query Jobs { jobs: actionRuns { ${progressSelection} } }`;
  return (await graphql<{ jobs: RunProgress[] }>(query, {}, signal)).jobs;
}

export const cancelRun = (id: string) =>
  graphql('mutation CancelActionRun($id: ID!) { cancelActionRun(id: $id) { id } }', { id });
