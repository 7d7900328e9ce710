import { createForm, PlatformError, stringifyJson } from '@platform-cms/core';
import { useState } from 'react';
import { hasCode } from '../../api/errors';
import { formClient } from '../../api/forms';
import { t } from '../../i18n/t';
import { send } from '../perform';
import type { ActionRun } from '../runApi';
import { ignoreSecondClick } from '../secondClick';
import type { ActionRequest } from '../subject';
import { type InputStart, loadPrefill, type Prefill, type Values } from './inputApi';
import { ownChanges } from './ownChanges';

const overtaken = t(
  'Someone else changed this entry. The form now has their values, except where you made changes. Check it and send it again.',
);

function createInputForm(request: ActionRequest, start: InputStart, onAnswer: (run: ActionRun) => void) {
  const { definition } = start;
  let base: Prefill = start;
  const form = createForm(definition, { client: formClient, values: start.values, onSubmit: submit });

  /** Moves the person's own changes onto the entry as it is now. */
  function rebase(newest: Prefill) {
    const changes = ownChanges(createForm(definition, { values: base.values }).output(), form.output());
    base = newest;
    form.reset(newest.values, { ...newest.values, ...changes });
  }

  async function sendOnNewestVersion(input: Values): Promise<ActionRun> {
    try {
      return await send(request, { input, expectedVersion: base.version });
    } catch (error) {
      const newest = hasCode(error, 'CONFLICT') && base.version !== undefined ? await loadPrefill(request) : base;
      if (newest.version === base.version) throw error;
      if (stringifyJson(newest.values) !== stringifyJson(base.values)) {
        rebase(newest);
        throw new PlatformError('CONFLICT', overtaken);
      }
      // The other change touched nothing that this form shows, so there is nothing to look at again.
      base = newest;
      return send(request, { input, expectedVersion: base.version });
    }
  }

  async function submit(input: Values) {
    ignoreSecondClick();
    onAnswer(await sendOnNewestVersion(input));
  }

  return form;
}

/** The store of an action's input, whose submission runs the action. */
export function useInputForm(request: ActionRequest, start: InputStart, onAnswer: (run: ActionRun) => void) {
  const [form] = useState(() => createInputForm(request, start, onAnswer));
  return form;
}
