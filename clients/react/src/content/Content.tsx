import { type Item, isItem, isRoute, isUnresolved, limits, resolveLayout } from '@platform-cms/core/content';
import { createContext, type ReactNode, use, useMemo } from 'react';
import { Guard } from './Guard';
import { Placeholder } from './Placeholder';
import { KeysContext, keysAttribute } from './preview/keys';
import { useConditions, useRuntime } from './runtime';

export interface ContentProps {
  item: Item | null | undefined;
  /** Is used in place of the item's own layout, where it suits. */
  layout?: Item | null;
}

interface Ancestors {
  depth: number;
  /** Each enclosing entry, with the layout that it is drawn in. */
  entries: readonly string[];
}

export const AncestorsContext = createContext<Ancestors>({ depth: 0, entries: [] });

function Frame({ item, layout, children }: { item: Item; layout?: Item; children: ReactNode }) {
  const keys = use(KeysContext)?.get(item);
  const inPreview = keys && { [keysAttribute]: JSON.stringify(keys) };
  return (
    <div className="pc-item" data-type={item._type} data-layout={layout?._type} {...inPreview}>
      {children}
    </div>
  );
}

/** An unknown modifier leaves its item as it is. */
function Modified({ item, children }: { item: Item; children: ReactNode }) {
  const { modifiers } = useRuntime().registry;
  return (item.modifiers ?? []).reduceRight((inner, modifier) => {
    const Modifier = modifiers.get(modifier._type);
    return Modifier ? <Modifier modifier={modifier as never}>{inner}</Modifier> : inner;
  }, children);
}

function Resolved({ item, layout: override }: ContentProps & { item: Item }) {
  const resolved = resolveLayout(useRuntime().registry, item, useConditions(), override);
  const outer = use(AncestorsContext);
  // A page inside a page is only a link to it, so it may list itself.
  const entry = item.id && !isRoute(item) && `${item.id} ${resolved?.layout._type}`;
  const inner = useMemo(
    () => ({ depth: outer.depth + 1, entries: entry ? [...outer.entries, entry] : outer.entries }),
    [outer, entry],
  );
  const isTooDeep = isUnresolved(item) || outer.depth >= limits.nesting || (entry && outer.entries.includes(entry));

  return (
    <Frame item={item} layout={resolved?.layout}>
      {resolved && !isTooDeep ? (
        <AncestorsContext value={inner}>
          <resolved.component item={item as never} layout={resolved.layout as never} />
        </AncestorsContext>
      ) : (
        <Placeholder reason={resolved ? 'tooDeep' : 'unknown'} detail={item._type} />
      )}
    </Frame>
  );
}

/** Draws any item or entry in its layout. One that is unknown, crashes or contains itself becomes a placeholder. */
export function Content({ item, layout }: ContentProps) {
  if (!isItem(item)) return null;
  const crashed = (
    <Frame item={item}>
      <Placeholder reason="failed" detail={item._type} />
    </Frame>
  );
  return (
    <Guard item={item} fallback={crashed}>
      <Modified item={item}>
        <Resolved item={item} layout={layout} />
      </Modified>
    </Guard>
  );
}

/** Draws a list of items, with nothing around them. */
export function Items({ items, layout }: { items: readonly Item[] | null | undefined; layout?: Item | null }) {
  const taken = new Set<string>();
  return items?.map((item, index) => {
    // A list of references may name one entry twice.
    const own = item?._key ?? item?.id;
    const key = own === undefined || taken.has(own) ? `#${index}` : own;
    taken.add(key);
    return <Content key={key} item={item} layout={layout} />;
  });
}
