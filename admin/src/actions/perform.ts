import { PlatformError } from '@platform-cms/core';
import { graphql } from '../api/graphql';
import { changeContent, refreshContent, titleOf } from '../entries/entryApi';
import { t } from '../i18n/t';
import type { AdminRouter } from '../shell/addresses';
import { notifySuccess } from '../ui/notify';
import { sendOnce } from './attempts';
import { type ActionInput, mutationOf } from './mutation';
import { present } from './results';
import type { ActionRun } from './runApi';
import type { ActedEntry, ActionRequest } from './subject';

/** Asks the server to run an action, and gives its answer without acting on it. */
export async function send(request: ActionRequest, input?: ActionInput): Promise<ActionRun> {
  const { mutation, variables } = mutationOf(request, input);
  try {
    const { run } = await sendOnce<{ run: ActionRun | null }>(graphql, mutation, variables);
    if (!run) throw new PlatformError('NOT_FOUND', t('This entry no longer exists.'));
    return run;
  } catch (error) {
    // A refusal often means that the screen offered something on the strength of old data.
    void refreshContent();
    throw error;
  }
}

async function changeStatus({ type, action }: ActionRequest, entry: ActedEntry) {
  const { id, _meta } = entry;
  const title = titleOf(type, entry);
  try {
    if (action.name === 'publish') {
      await changeContent(
        `mutation Publish($id: ID!, $version: Int) { ${type.graphql.publish}(id: $id, expectedVersion: $version) { id } }`,
        { id, version: _meta.version },
      );
      notifySuccess(t('“{title}” is published', { title }));
    } else {
      await changeContent(`mutation Unpublish($id: ID!) { ${type.graphql.unpublish}(id: $id) { id } }`, { id });
      notifySuccess(t('“{title}” is no longer published', { title }));
    }
  } catch (error) {
    void refreshContent();
    throw error;
  }
}

/** Runs an action that takes no input, and shows what came of it. */
export async function perform(request: ActionRequest, router: AdminRouter) {
  const { action, subject } = request;
  if (action.builtIn && subject.kind === 'entry') await changeStatus(request, subject.entry);
  else present(request, await send(request), router);
}
