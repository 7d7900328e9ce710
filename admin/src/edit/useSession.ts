import type { ContentType } from '@platform-cms/core';
import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { changedFields } from '../fields/sameness';
import { useLanguage } from '../languages/useLanguage';
import { unsavedOf } from '../recovery/unsaved';
import { useShelving } from '../recovery/useShelving';
import { useUser } from '../session/auth';
import type { EditorState } from './editorState';
import { loadOpening, type Opening } from './opening';
import { shelfNameOf, startSession } from './session';

/** The open form and its state, with its unsaved text kept in the browser. */
export function useSession(type: ContentType, opening: Opening) {
  const { locales, index: localeIndex } = useLanguage(type);
  const { id: userId } = useUser();
  const [session, setSession] = useState(() => startSession(type, opening, locales, userId));
  const { form, entryForm, start, search } = session;
  useLayoutEffect(() => entryForm.showLocale(localeIndex), [entryForm, localeIndex]);
  const state = useSyncExternalStore(entryForm.subscribe, entryForm.get);

  /** What the form would hold if nobody had typed in it. */
  const untouched = ({ saved }: EditorState) => (saved === start.saved ? start.values : saved);

  const isTypedIn = (now: EditorState) => changedFields(form, untouched(now), now.values).length > 0;
  const hasChanges = () => isTypedIn(entryForm.get());

  useShelving(shelfNameOf(type, state.entry, search), entryForm.subscribe, hasChanges, () => {
    const now = entryForm.get();
    return unsavedOf(
      form,
      now,
      untouched(now),
      locales.map(({ code }) => code),
    );
  });

  return {
    session,
    state,
    // Leaving a new entry that only has its starting values loses nothing.
    changed: changedFields(form, state.entry ? state.saved : untouched(state), state.values),
    isUntouched: !isTypedIn(state),
    settleRecovery: () => setSession((current) => ({ ...current, recovery: undefined })),
    /** Opens the stored entry afresh, unless someone types or saves before that has loaded. */
    async reopen(id: string) {
      const before = entryForm.get();
      const next = await loadOpening(type, id, locales, search);
      const after = entryForm.get();
      const isQuiet = before.entry === after.entry && changedFields(form, before.values, after.values).length === 0;
      if (isQuiet && next.stored.length > 0) setSession(startSession(type, next, locales));
    },
  };
}
