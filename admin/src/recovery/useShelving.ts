import { useEffect, useEffectEvent } from 'react';
import { useUser } from '../session/auth';
import { shelfOf } from './shelf';
import type { Unsaved } from './unsaved';

const longestDelay = 400;

/**
 * Keeps what `read` gives under a name, soon after each change and before the page goes. Moving on to another page of
 * the admin removes it, since the person was asked first. It also goes as soon as `hasChanges` is false.
 */
export function useShelving(
  name: string,
  subscribe: (listener: () => void) => () => void,
  hasChanges: () => boolean,
  read: () => Unsaved | undefined,
) {
  const { id: userId } = useUser();
  const readerNow = useEffectEvent(() => read);
  const hasChangesNow = useEffectEvent(hasChanges);
  const nameNow = useEffectEvent(() => name);

  useEffect(() => {
    const shelf = shelfOf(userId);
    // A form without changes must not remove what the same form in another tab has put there.
    let reader = readerNow();
    let unsaved = reader();
    let isMine = unsaved !== undefined;
    let page = location.pathname;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function flush() {
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      unsaved = reader();
      if (unsaved) shelf.write(name, unsaved);
      else if (isMine) shelf.remove(name);
      isMine = unsaved !== undefined;
    }

    function noteChange() {
      // Reading a large form takes too long to do at every key.
      reader = readerNow();
      page = location.pathname;
      timer ??= setTimeout(flush, longestDelay);
      if (!hasChangesNow()) flush();
    }

    const unsubscribe = subscribe(noteChange);
    const listening = new AbortController();
    window.addEventListener('pagehide', flush, listening);
    document.addEventListener('visibilitychange', flush, listening);
    return () => {
      unsubscribe();
      listening.abort();
      flush();
      // A new entry gets another name when it is first saved, and may have been typed in meanwhile.
      const isRenamed = nameNow() !== name;
      if (isMine && (isRenamed || location.pathname !== page)) shelf.remove(name);
      if (unsaved && isRenamed) shelf.write(nameNow(), unsaved);
    };
  }, [userId, name, subscribe]);
}
