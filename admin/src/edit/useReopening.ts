import type { ContentType, Entry } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import { formQuery } from '../model/contentTypes';
import { mayWrite } from './offers';
import { servesForEditing } from './opening';
import type { Session } from './session';

interface Situation {
  session: Session;
  entry: Entry | null;
  /** A version that the editor did not save itself. */
  newerVersion: number | undefined;
  /** Nothing is unsaved or under way. */
  isIdle: boolean;
  reopen: (id: string) => Promise<void>;
}

/**
 * Opens the entry afresh when its form no longer suits it: a new entry has been saved and is edited in another scope,
 * an action has changed it, or the rule for editing it has turned.
 * `expectAction` says that the next newer version is an action's doing.
 */
export function useReopening(type: ContentType, { session, entry, newerVersion, isIdle, reopen }: Situation) {
  const [acting, setActing] = useState<Session>();
  const [failed, setFailed] = useState<number>();
  const wasCreated = session.scope === 'ADD' && entry !== null;
  const editForm = useQuery({ ...formQuery(type, 'EDIT'), enabled: wasCreated }).data;

  const needsOtherForm = wasCreated && editForm !== undefined && !servesForEditing(session, editForm);
  const hasTurned = entry !== null && session.readOnly === mayWrite(type, session.screens, entry);
  const followsAction =
    acting?.entryForm === session.entryForm && newerVersion !== undefined && newerVersion !== failed;
  const dueId = isIdle && (needsOtherForm || hasTurned || followsAction) ? entry?.id : undefined;

  // If this fails, the form that is open still works, and the usual notice tells of the newer version.
  const start = useEffectEvent((id: string) => void reopen(id).catch(() => setFailed(newerVersion)));
  useEffect(() => {
    if (dueId) start(dueId);
  }, [dueId, newerVersion]);

  return { isFollowingAction: isIdle && followsAction, expectAction: () => setActing(session) };
}
