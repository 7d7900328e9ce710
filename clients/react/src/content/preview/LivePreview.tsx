import {
  type ContentSource,
  type Item,
  loadPreview,
  type PageData,
  type QueryAnswer,
  queryKey,
  type RouteMatch,
} from '@platform-cms/core/content';
import { useEffect, useMemo, useState } from 'react';
import { Page } from '../Page';
import { Loading, Placeholder } from '../Placeholder';
import { useRuntime } from '../runtime';
import { KeysContext, keysIn } from './keys';

/** Keeps what surrounds a draft, so that a keystroke asks the server nothing. */
function remembering(source: ContentSource): ContentSource {
  const routes = new Map<string, RouteMatch | null>();
  const answers = new Map<string, QueryAnswer | undefined>();
  return {
    ...source,
    async findRoute(path) {
      if (!routes.has(path)) routes.set(path, await source.findRoute(path));
      return routes.get(path) ?? null;
    },
    async findEntries(queries) {
      const unknown = queries.filter((query) => !answers.has(queryKey(query)));
      const found = unknown.length > 0 ? await source.findEntries(unknown) : [];
      for (const [index, query] of unknown.entries()) answers.set(queryKey(query), found[index]);
      return queries.map((query) => answers.get(queryKey(query)) ?? { entries: [] });
    },
  };
}

/** Draws the item that `useLivePreview` gives, with its items marked so that they can be selected. */
export function LivePreview({ item }: { item: Item }) {
  const { content, registry } = useRuntime();
  const source = useMemo(() => remembering(content), [content]);
  // The last page stays until the next is ready, so that typing does not make it flicker.
  const [shown, setShown] = useState<{ page: PageData; keys: Map<Item, string[]> } | Error>();

  useEffect(() => {
    let isCurrent = true;
    loadPreview(source, registry, item).then(
      (page) => isCurrent && setShown({ page, keys: keysIn(item) }),
      (error) => isCurrent && setShown(error instanceof Error ? error : new Error(String(error))),
    );
    return () => {
      isCurrent = false;
    };
  }, [source, registry, item]);

  if (!shown) return <Loading />;
  if (shown instanceof Error) return <Placeholder reason="failed" detail={shown.message} />;
  return (
    <KeysContext value={shown.keys}>
      <Page page={shown.page} />
    </KeysContext>
  );
}
