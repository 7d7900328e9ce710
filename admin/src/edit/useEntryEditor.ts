import type { ContentType, Entry, Locale } from '@platform-cms/core';
import { useStore } from '@platform-cms/react';
import { useEffect, useRef, useState } from 'react';
import { fieldErrorsOf, hasCode, messageOf } from '../api/errors';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { notifySuccess } from '../ui/notify';
import {
  createEntry,
  duplicateEntry,
  entryGone,
  loadEntry,
  type Patch,
  publishEntry,
  revertEntry,
  unpublishEntry,
  updateEntry,
} from './editApi';
import { type EditorState, openEntry, rebase } from './editorState';
import { type Refusal, refusalsOf } from './errorPaths';
import type { Opening } from './opening';
import { editedLanguages, patchesOf } from './patches';
import { useReopening } from './useReopening';
import { useSession } from './useSession';
import { loadStanding, type Standing, useStanding } from './useStanding';

type Action = 'save' | 'publish' | 'unpublish';

/** Why the last action failed. */
export type Failure =
  | { kind: 'invalid'; action: Action }
  | { kind: 'conflict'; id: string; version: number }
  | { kind: 'other'; action: Action; message: string };

export type EntryEditorModel = ReturnType<typeof useEntryEditor>;

/** The state of one edit page and what can be done to it. No failure touches the typed values. */
export function useEntryEditor(type: ContentType, opening: Opening, onCreated: (id: string) => void) {
  const locales = useLocales(type);
  const { session, state, changed, isUntouched, settleRecovery, reopen } = useSession(type, opening);
  const { form, entryForm, copy } = session;
  const [failure, setFailure] = useState<Failure>();
  const [running, setRunning] = useState<Action | 'revert'>();
  const isUploading = useStore(entryForm.store, ({ waiting }) => waiting);
  const isOpen = useIsMounted();
  const { entry, saved, values } = state;
  const { standing, isCurrent } = useStanding(type, entry);
  const edited = editedLanguages(form, state, locales).map(({ locale }) => locale);

  function clearFailure() {
    setFailure(undefined);
    entryForm.refuse([]);
  }

  function refuse(action: Action, refusals: Refusal[]) {
    entryForm.refuse(refusals);
    setFailure({ kind: 'invalid', action });
  }

  async function loadNewest(id: string | undefined) {
    const stored = await loadEntry(type, id, locales);
    if (stored.length === 0) throw entryGone();
    return openEntry(form, stored);
  }

  /** A mutation answers in one language and with fallback, so an entry with several has to be read again. */
  const stateAfter = async (written: Entry) =>
    locales.length > 1 ? loadNewest(written.id) : openEntry(form, [written]);

  async function explain(action: Action, error: unknown, sent: EditorState) {
    const fieldErrors = fieldErrorsOf(error);
    if (fieldErrors.length > 0) return refuse(action, refusalsOf(form, sent.values, fieldErrors, locales));

    const mayBeStale = hasCode(error, 'CONFLICT') && (sent.entry || type.singleton);
    const theirs = mayBeStale ? (await loadNewest(sent.entry?.id).catch(() => null))?.entry : null;
    if (theirs && theirs._meta.version !== sent.entry?._meta.version) {
      setFailure({ kind: 'conflict', id: theirs.id, version: theirs._meta.version });
    } else {
      setFailure({ kind: 'other', action, message: messageOf(error) });
    }
  }

  async function run<Result>(action: Action, work: () => Promise<Result>, sent: EditorState = state) {
    if (running) return undefined;
    setRunning(action);
    try {
      const result = await work();
      clearFailure();
      return result;
    } catch (error) {
      await explain(action, error, sent);
      return undefined;
    } finally {
      setRunning(undefined);
    }
  }

  function send(base: Entry | null, patch: Patch, publish: boolean) {
    if (!base) return copy ? duplicateEntry(type, copy.source, patch, publish) : createEntry(type, patch, publish);
    const onlyPublish = publish && Object.keys(patch.data).length === 0;
    return onlyPublish ? publishEntry(type, base) : updateEntry(type, base, patch, publish);
  }

  /** Takes in what a save stored: all of it, or only the first languages when a later one failed. */
  async function adopt(written: Entry, sent: EditorState, complete: boolean) {
    const newest = await stateAfter(written).catch(() => undefined);
    const since = complete ? sent.values : sent.saved;
    // A version that someone else saved just after ours is left for the editor to review.
    const next = newest?.entry?._meta.version === written._meta.version ? newest : undefined;
    const { values: current } = entryForm.get();
    entryForm.open(next ? rebase(form, current, since, next) : { entry: written, saved: since, values: current });
    settleRecovery();
    if (!sent.entry && isOpen.current) onCreated(written.id);
  }

  /** True once everything is stored. */
  async function store(action: 'save' | 'publish', sent: EditorState = entryForm.get()) {
    const { patches, refusals } = patchesOf(form, sent, locales, entryForm.lockedPaths(), copy !== undefined);
    if (refusals.length > 0) {
      refuse(action, refusals);
      return false;
    }

    async function sendAll() {
      let written: Entry | undefined;
      let complete = false;
      try {
        for (const patch of patches) {
          written = await send(written ?? sent.entry, patch, action === 'publish' && patch === patches.at(-1));
        }
        complete = true;
      } finally {
        if (written) await adopt(written, sent, complete);
      }
      notifySuccess(action === 'publish' ? t('Published') : type.drafts ? t('Draft saved') : t('Saved'));
      return true;
    }
    return (await run(action, sendAll, sent)) ?? false;
  }

  /** A file that is on its way belongs to what is being saved. */
  async function storeWithUploads(action: 'save' | 'publish') {
    if (running) return false;
    if (!entryForm.store.get().waiting) return store(action);
    setRunning(action);
    const haveArrived = await entryForm.store.settled();
    setRunning(undefined);
    // Whoever left meanwhile chose to discard the changes.
    if (!isOpen.current) return false;
    if (haveArrived) return store(action);
    const message = t('An upload failed or was cancelled. Try it again, or go on without that file.');
    setFailure({ kind: 'other', action, message });
    return false;
  }

  function unpublish() {
    if (!entry) return;
    void run('unpublish', async () => {
      const { _meta, _actions } = await unpublishEntry(type, entry);
      // The version stays the one that was loaded, so that a save still notices someone else's changes.
      const unpublished = { ...entry, _actions, _meta: { ..._meta, version: entry._meta.version } };
      entryForm.setEntry(unpublished);
      notifySuccess(t('Unpublished'));
    });
  }

  function replace(next: EditorState) {
    entryForm.open(next);
    settleRecovery();
    clearFailure();
  }

  const unpublishedLanguages = (known: Standing | null | undefined): Locale[] =>
    locales.filter(
      (locale) =>
        edited.includes(locale) ||
        known?._translations?.some((other) => other.locale === locale.code && other.changed),
    );

  const live = isCurrent && !running ? standing : undefined;
  const isBehind = entry && live && isNewer(type, live._meta.version, entry._meta.version);
  const announced = isBehind ? { id: entry.id, version: live._meta.version } : undefined;
  // A plan or another person can publish this very version while it is open.
  const current =
    entry && live?._meta.version === entry._meta.version
      ? { ...entry, _meta: live._meta, _actions: live._actions, _layouts: live._layouts }
      : entry;
  const { isFollowingAction, expectAction } = useReopening(type, {
    session,
    entry: current,
    newerVersion: announced?.version,
    isIdle: isUntouched && !running && !isUploading,
    reopen,
  });
  const newer = announced ?? (failure?.kind === 'conflict' ? failure : undefined);

  return {
    session,
    entry: current,
    saved,
    values,
    changed,
    isUploading,
    /** The languages with unsaved edits. */
    edited,
    /** The languages with edits that are not live, saved or not. */
    unpublished: unpublishedLanguages(standing),
    schedule: standing?._schedule ?? [],
    /** A version that someone else saved after the one being edited. */
    newer: isFollowingAction ? undefined : newer,
    isGone: live === null,
    entryForm,
    refusals: state.refusals,
    failure,
    running,
    save: () => storeWithUploads('save'),
    publish: () => storeWithUploads('publish'),
    unpublish,
    loadNewest,
    replace,
    expectAction,
    discardRecovered: () => replace(session.start),
    /** Asks the server afresh which languages publishing would change. Nothing when that fails. */
    findUnpublished: () =>
      run('publish', async () => unpublishedLanguages(entry && (await loadStanding(type, entry.id)))),
    saveMerged(merged: EditorState) {
      replace(merged);
      void store('save', merged);
    },
    /** Rejects when it fails, so that the dialog which asked can say why. */
    async revert(version: number) {
      if (!entry) return;
      setRunning('revert');
      try {
        replace(await stateAfter(await revertEntry(type, entry, version)));
      } finally {
        setRunning(undefined);
      }
    },
  };
}

/** An external entry's version is no count, so any other one is news. */
const isNewer = (type: ContentType, version: number, than: number) =>
  type.external ? version !== than : version > than;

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
