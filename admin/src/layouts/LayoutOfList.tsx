import { onDemand } from '../app/onDemand';

import { Slot } from '../extensions/Slot';
import type { ListView } from '../list/listView';
import { LoadingRows } from '../ui/states';
import { Table } from './table/Table';

const CardGrid = onDemand(async () => (await import('./cards/CardGrid')).CardGrid, <LoadingRows />);
const Board = onDemand(async () => (await import('./board/Board')).Board, <LoadingRows />);
const Tree = onDemand(async () => (await import('./tree/Tree')).Tree, <LoadingRows />);

export function LayoutOfList({ view }: { view: ListView }) {
  const { type, layout, conditions } = view;
  if (layout.renderer) {
    return (
      <Slot kind="listLayout" name={layout.renderer} props={{ type, query: conditions, settings: layout.settings }} />
    );
  }
  if (layout.kind === 'cards') return <CardGrid view={view} />;
  if (layout.kind === 'board') return <Board view={{ ...view, layout }} />;
  // A match may be anywhere in a tree, so the matches are listed flat.
  if (layout.kind === 'tree' && !view.isNarrowed) return <Tree view={{ ...view, layout }} />;
  return <Table view={view} />;
}
