import { fetchRemote, type RemoteContent as Remote, remoteItems } from '@platform-cms/core/content';
import { createContext, use, useMemo } from 'react';
import { Items } from '../Content';
import type { ItemProps } from '../features';
import { Loading, Placeholder } from '../Placeholder';
import { useLoad } from '../useLoad';
import { Grid, List } from './arrangements';
import { Titled, type Titles } from './Titled';

/** An answer must not make the browser load further addresses. */
const InRemoteContext = createContext(false);

function Loaded({ item }: { item: Remote }) {
  const { url } = item;
  const load = useMemo(() => (url ? (signal: AbortSignal) => fetchRemote(url, signal) : undefined), [url]);
  const { value, error, loading, retry } = useLoad(load);
  const items = useMemo(() => remoteItems(item, value), [item, value]);
  if (loading) return <Loading />;
  if (error) return <Placeholder reason="failed" detail={error} onRetry={retry} />;
  if (items.length === 0) return <Placeholder reason="empty" />;

  const Arranged = items.every(({ _type }) => _type === 'system.card') ? Grid : List;
  return (
    <InRemoteContext value>
      <Arranged layout={{}}>
        <Items items={items} />
      </Arranged>
    </InRemoteContext>
  );
}

export function RemoteContent({ item }: ItemProps<Remote & Titles>) {
  if (use(InRemoteContext)) return <Placeholder reason="tooDeep" />;
  return (
    <Titled item={item} className="pc-group">
      <Loaded item={item} />
    </Titled>
  );
}
