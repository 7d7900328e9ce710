import type { ContentType, Entry, Form } from '@platform-cms/core';
import { useEffect, useRef, useState } from 'react';
import { fieldErrorsOf, hasCode, messageOf } from '../api/errors';
import { createEntry, loadEntry, publishEntry, unpublishEntry, updateEntry } from '../entries/entryApi';
import { changedFields, toInput } from '../fields/values';
import { notifySuccess } from '../ui/notify';
import { openEntry, rebase } from './editorState';
import { placeErrors } from './errorPaths';

type Action = 'save' | 'publish' | 'unpublish';

/** Why the last action failed. */
export type Failure =
  | { kind: 'invalid'; action: Action }
  | { kind: 'conflict'; theirs: Entry }
  | { kind: 'other'; action: Action; message: string };

export type EntryEditorModel = ReturnType<typeof useEntryEditor>;

/** The state of one edit page and what can be done to it. No failure touches the typed values. */
export function useEntryEditor(type: ContentType, form: Form, initial: Entry | null, onCreated: (id: string) => void) {
  const [state, setState] = useState(() => openEntry(form, initial));
  const [errors, setErrors] = useState<ReadonlyMap<string, string>>(new Map());
  const [failure, setFailure] = useState<Failure>();
  const [running, setRunning] = useState<Action>();
  const isOpen = useIsMounted();
  const { entry, saved, values } = state;
  const changed = changedFields(form, saved, values);

  function clearFailure() {
    setFailure(undefined);
    setErrors(new Map());
  }

  function refuse(action: Action, fieldErrors: ReadonlyMap<string, string>) {
    setErrors(fieldErrors);
    setFailure({ kind: 'invalid', action });
  }

  async function explain(action: Action, error: unknown) {
    const fieldErrors = fieldErrorsOf(error);
    if (fieldErrors.length > 0) return refuse(action, placeErrors(form, values, fieldErrors));

    const mayBeStale = hasCode(error, 'CONFLICT') && (entry || type.singleton);
    const theirs = mayBeStale ? await loadEntry(type, entry?.id).catch(() => null) : null;
    const isStale = theirs && theirs._meta.version !== entry?._meta.version;
    setFailure(isStale ? { kind: 'conflict', theirs } : { kind: 'other', action, message: messageOf(error) });
  }

  async function run(action: Action, work: () => Promise<void>) {
    if (running) return;
    setRunning(action);
    try {
      await work();
      clearFailure();
    } catch (error) {
      await explain(action, error);
    } finally {
      setRunning(undefined);
    }
  }

  function send(data: object, publish: boolean) {
    if (!entry) return createEntry(type, data, publish);
    return changed.length > 0 || !publish ? updateEntry(type, entry, data, publish) : publishEntry(type, entry);
  }

  function store(action: 'save' | 'publish') {
    const { data, refusals } = toInput(entry ? changed : form.fields, values, form.objects);
    if (refusals.size > 0) return refuse(action, refusals);

    void run(action, async () => {
      const stored = await send(data, action === 'publish');
      setState((current) => rebase(form, current.values, values, stored));
      notifySuccess(action === 'publish' ? 'Published' : type.drafts ? 'Draft saved' : 'Saved');
      if (!entry && isOpen.current) onCreated(stored.id);
    });
  }

  function unpublish() {
    if (!entry) return;
    void run('unpublish', async () => {
      const { _meta } = await unpublishEntry(type, entry);
      // The version stays the one that was loaded, so that a save still notices someone else's changes.
      const unpublished = { ...entry, _meta: { ..._meta, version: entry._meta.version } };
      setState((current) => ({ ...current, entry: unpublished }));
      notifySuccess('Unpublished');
    });
  }

  return {
    ...state,
    changed,
    errors,
    failure,
    running,
    save: () => store('save'),
    publish: () => store('publish'),
    unpublish,
    setValue(name: string, value: unknown) {
      setState((current) => ({ ...current, values: { ...current.values, [name]: value } }));
    },
    dismissErrors(matches: (path: string) => boolean) {
      setErrors((current) =>
        current.size === 0 ? current : new Map([...current].filter(([path]) => !matches(path))),
      );
    },
    resolveConflict(theirs: Entry, keepMine: boolean) {
      setState(keepMine ? rebase(form, values, saved, theirs) : openEntry(form, theirs));
      clearFailure();
    },
  };
}

function useIsMounted() {
  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
    return () => {
      mounted.current = false;
    };
  }, []);
  return mounted;
}
