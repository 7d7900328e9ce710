import type { ContentType, Entry } from '@platform-cms/core';
import { useState } from 'react';
import { titleOf } from '../../entries/entryApi';
import { moveEntry, refusalOf } from '../../entries/moveEntry';
import { t } from '../../i18n/t';
import type { Lane, Move } from './lanes';

/** A card changes lanes at once, and goes back if the server refuses. */
export function useMoves(type: ContentType, field: string) {
  const [moves, setMoves] = useState<Move[]>([]);
  const [refusal, setRefusal] = useState<{ title: string; reason: string }>();
  const [announcement, announce] = useState('');

  async function move(entry: Entry, to: Lane) {
    const words = { title: titleOf(type, entry), lane: to.label };
    const own = { entry, to: to.key };
    setRefusal(undefined);
    setMoves((others) => [...others, own]);
    try {
      await moveEntry(type, entry, field, to.value);
      announce(t('“{title}” was moved to {lane}.', words));
    } catch (error) {
      setRefusal({ title: t('“{title}” could not be moved to {lane}', words), reason: refusalOf(error) });
    }
    setMoves((all) => all.filter((other) => other !== own));
  }

  return { moves, move, refusal, announcement };
}
