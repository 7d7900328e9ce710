import { type Item, limits, type SavedQuery } from '@platform-cms/core/content';
import { type ComponentType, createContext, type ReactNode, use } from 'react';
import { Content, Items } from '../Content';
import type { ItemProps } from '../features';
import { Loading, Placeholder } from '../Placeholder';
import { useEntries } from '../useEntries';
import { type ArrangementProps, Carousel, Grid, List } from './arrangements';
import { Titled, type Titles } from './Titled';

type Arrangement = ComponentType<ArrangementProps>;
type Settings = ArrangementProps['layout'];

export interface Documents extends Item, Titles {
  entry?: Item | null;
  query?: SavedQuery | null;
  entryLayout?: Item | null;
}

/** How many queries' entries lie around this place. Each level could multiply the items on a page. */
const QueryDepthContext = createContext(0);

function Found({ query, children }: { query: Documents['query']; children: (entries: Item[]) => ReactNode }) {
  const depth = use(QueryDepthContext);
  const isTooDeep = depth >= limits.queries;
  const { entries, loading, error } = useEntries(isTooDeep ? undefined : query);
  if (isTooDeep) return <Placeholder reason="tooDeep" />;
  if (loading) return <Loading />;
  if (error) return <Placeholder reason="failed" detail={error} />;
  return <QueryDepthContext value={depth + 1}>{children(entries)}</QueryDepthContext>;
}

export const viewQuery = ({ entry, query }: Documents) => (entry || !query ? undefined : { ...query, first: 1 });

export function DocumentView({ item }: ItemProps<Documents>) {
  const query = viewQuery(item);
  if (!query) return <Content item={item.entry} layout={item.entryLayout} />;
  return <Found query={query}>{([entry]) => <Content item={entry} layout={item.entryLayout} />}</Found>;
}

const groupIn = (Arranged: Arrangement) =>
  function Group({ item, layout }: ItemProps<Titles & { items?: Item[] }, Settings>) {
    return (
      <Titled item={item} className="pc-group">
        <Arranged layout={layout} label={item.title}>
          <Items items={item.items} />
        </Arranged>
      </Titled>
    );
  };

const documentsIn = (Arranged: Arrangement) =>
  function DocumentList({ item, layout }: ItemProps<Documents, Settings>) {
    const draw = (entries: Item[]) =>
      entries.length === 0 ? (
        <Placeholder reason="empty" />
      ) : (
        <Arranged layout={layout} label={item.title}>
          <Items items={entries} layout={item.entryLayout} />
        </Arranged>
      );
    return (
      <Titled item={item} className="pc-group">
        <Found query={item.query}>{draw}</Found>
      </Titled>
    );
  };

const inEveryArrangement = <Component,>(arrange: (arrangement: Arrangement) => Component) => ({
  'system.layout.list': arrange(List),
  'system.layout.grid': arrange(Grid),
  'system.layout.carousel': arrange(Carousel),
});

export const groupLayouts = inEveryArrangement(groupIn);
export const documentListLayouts = inEveryArrangement(documentsIn);
