import { createForm, PlatformError } from '@platform-cms/core';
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

function createInputForm(request: ActionRequest, start: InputStart, onAnswer: (run: ActionRun) => void) {
  const { definition } = start;
  let base: Prefill = start;
  const form = createForm(definition, { client: formClient, values: start.values, onSubmit: submit });

  /** Moves the person's own changes onto the entry as it is now. False if nobody has changed the entry. */
  async function rebase(): Promise<boolean> {
    const newest = await loadPrefill(request);
    if (newest.version === base.version) return false;
    const changes = ownChanges(createForm(definition, { values: base.values }).output(), form.output());
    base = newest;
    form.reset(newest.values, { ...newest.values, ...changes });
    return true;
  }

  async function submit(input: Values) {
    ignoreSecondClick();
    try {
      onAnswer(await send(request, { input, expectedVersion: base.version }));
    } catch (error) {
      if (!hasCode(error, 'CONFLICT') || !(await rebase())) throw error;
      throw new PlatformError(
        'CONFLICT',
        t(
          'Someone else changed this entry. The form now has their values, except where you made changes. Check it and send it again.',
        ),
      );
    }
  }

  return form;
}

/** The store of an action's input, whose submission runs the action. */
export function useInputForm(request: ActionRequest, start: InputStart, onAnswer: (run: ActionRun) => void) {
  const [form] = useState(() => createInputForm(request, start, onAnswer));
  return form;
}
