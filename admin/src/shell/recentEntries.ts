import { readLocalStorageValue } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { contentKey } from '../entries/entryApi';
import { findEntries } from '../entries/findEntries';
import { useContentTypes } from '../model/contentTypes';
import { useUser } from '../session/auth';
import { useContentPlace } from './place';

/** No title is kept in the browser: the server is asked each time, so nothing outlives a right to see it. */
interface Visit {
  type: string;
  id: string;
}

const kept = 6;

const useStorageKey = () => `platform.recent.${useUser().id}`;

function readVisits(key: string): Visit[] {
  const stored = readLocalStorageValue<unknown>({ key });
  return Array.isArray(stored) ? stored.filter((visit) => typeof visit?.id === 'string') : [];
}

/** Remembers, in this browser, the entries whose pages the user opens. */
export function useRecordVisits() {
  const key = useStorageKey();
  const place = useContentPlace();
  const type = place?.type.name;
  const id = place?.id;

  useEffect(() => {
    if (!type || !id) return;
    const others = readVisits(key).filter((visit) => visit.type !== type || visit.id !== id);
    try {
      localStorage.setItem(key, JSON.stringify([{ type, id }, ...others].slice(0, kept)));
    } catch {
      // A browser that keeps nothing only has no recent entries.
    }
  }, [key, type, id]);
}

async function loadPreview(type: ContentType, id: string) {
  const { nodes } = await findEntries(type, { where: { id: { in: [id] } }, first: 1 });
  return nodes.map((entry) => ({ type, entry }));
}

/** The entries that were opened last and can still be read, apart from the one on screen. */
export function useRecentEntries() {
  const types = useContentTypes();
  const place = useContentPlace();
  const visits = readVisits(useStorageKey()).filter(({ type, id }) => type !== place?.type.name || id !== place.id);

  const { data = [] } = useQuery({
    queryKey: [contentKey, 'recent', visits],
    async queryFn() {
      const previews = visits.flatMap((visit) => {
        const type = types.find(({ name, singleton }) => name === visit.type && !singleton);
        return type ? loadPreview(type, visit.id).catch(() => []) : [];
      });
      return (await Promise.all(previews)).flat();
    },
  });
  return data;
}
