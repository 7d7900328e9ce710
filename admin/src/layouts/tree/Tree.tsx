import type { Entry, FieldDefinition } from '@platform-cms/core';
import { useState } from 'react';
import { ListError } from '../../list/emptyStates';
import type { ListView } from '../../list/listView';
import type { TreeLayout } from '../../model/screens';
import { fieldNamed } from '../../model/typeModel';
import table from '../../ui/DataTable.module.css';
import { LoadingRows } from '../../ui/states';
import { ActionsHeading, Headings } from '../table/columns';
import { Table } from '../table/Table';
import { Branch, type TreeContext } from './Branch';
import { useChildren } from './branches';
import { MoveDialog } from './MoveDialog';
import classes from './tree.module.css';
import { useTreeKeys } from './useTreeKeys';

/** By type, so that a tree is as it was left when someone comes back from an entry. */
const remembered = new Map<string, Record<string, boolean>>();

export function Tree({ view }: { view: ListView<TreeLayout> }) {
  const parent = fieldNamed(view, view.layout.parent);
  return parent ? <Roots view={view} parent={parent} /> : <Table view={view} />;
}

function Roots({ view, parent }: { view: ListView<TreeLayout>; parent: FieldDefinition }) {
  const { type } = view;
  const roots = useChildren(view, undefined);
  const [opened, setOpened] = useState(remembered.get(type.name) ?? {});
  const [moving, setMoving] = useState<{ entry: Entry; parentId: string | undefined }>();
  const [followedId, setFollowedId] = useState<string>();

  function onOpen(id: string, open: boolean) {
    const next = { ...remembered.get(type.name), [id]: open };
    remembered.set(type.name, next);
    setOpened(next);
  }

  function reveal(id: string, ancestors: string[]) {
    for (const ancestor of ancestors) onOpen(ancestor, true);
    setMoving(undefined);
    setFollowedId(id);
  }

  if (!roots.data)
    return roots.isError ? (
      <ListError view={view} error={roots.error} onRetry={() => roots.refetch()} />
    ) : (
      <LoadingRows />
    );
  // A layout's condition may leave out every root. What is below them can still be listed.
  if (roots.data.length === 0) return <Table view={view} />;

  const tree: TreeContext = {
    view,
    parent,
    opened,
    followedId,
    onOpen,
    onMove: (entry, parentId) => setMoving({ entry, parentId }),
  };
  return (
    <>
      <Grid tree={tree} roots={roots} />
      {moving && (
        <MoveDialog
          type={type}
          parent={parent}
          {...moving}
          onMoved={(ancestors) => reveal(moving.entry.id, ancestors)}
          onClose={() => setMoving(undefined)}
        />
      )}
    </>
  );
}

function Grid({ tree, roots }: { tree: TreeContext; roots: ReturnType<typeof useChildren> }) {
  return (
    <div className={table.frame}>
      {/* biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table is how the ARIA pattern builds a tree grid. */}
      <table role="treegrid" aria-label={tree.view.type.pluralLabel} className={`${table.table} ${classes.tree}`}>
        <thead>
          <tr>
            <Headings view={tree.view} />
            <ActionsHeading />
          </tr>
        </thead>
        <tbody {...useTreeKeys()}>
          <Branch tree={tree} level={1} entries={roots} />
        </tbody>
      </table>
    </div>
  );
}
