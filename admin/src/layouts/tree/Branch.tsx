import { ActionIcon, Anchor, UnstyledButton, VisuallyHidden } from '@mantine/core';
import type { Entry, FieldDefinition } from '@platform-cms/core';
import { IconArrowsExchange, IconChevronRight, IconPlus } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type CSSProperties, Fragment, type ReactNode, useEffect, useRef } from 'react';
import { RowActions } from '../../actions/RowActions';
import { messageOf } from '../../api/errors';
import { listedUnder, titleOf } from '../../entries/entryApi';
import { canAdd } from '../../entries/NewEntryButton';
import { t, tn } from '../../i18n/t';
import type { ListView } from '../../list/listView';
import { prefilledLink } from '../../model/links';
import type { TreeLayout } from '../../model/screens';
import { formatNumber } from '../../text/numbers';
import { ActionsCell, Cells, TitleCell } from '../table/columns';
import table from '../table/table.module.css';
import { useChildCounts, useChildren } from './branches';
import classes from './tree.module.css';

export interface TreeContext {
  view: ListView<TreeLayout>;
  parent: FieldDefinition;
  /** By id, for the entries that the user has opened or closed. */
  opened: Record<string, boolean>;
  /** The entry that was moved last, which takes the focus in its new place. */
  followedId?: string;
  onOpen: (id: string, open: boolean) => void;
  onMove: (entry: Entry, parentId: string | undefined) => void;
}

interface Place {
  tree: TreeContext;
  level: number;
  /** Absent at the top. */
  owner?: Entry;
}

/** Near the top, so few siblings start open, since they would say little by themselves. */
const openLevels = 2;
const openSiblings = 3;

const indent = (level: number) => ({ '--depth': level - 1 }) as CSSProperties;

/** For a row that is about to make way for those that it loads. */
function focusRowAbove(control: HTMLElement) {
  const above = control.closest('tr')?.previousElementSibling;
  if (above instanceof HTMLElement) above.focus();
}

/** The rows of one entry's children, each followed by its own if it is open. */
export function Branch({ entries, ...place }: Place & { entries: ReturnType<typeof useChildren> }) {
  const { tree, level } = place;
  const nodes = entries.data ?? [];
  const { counts, isCounting } = useChildCounts(tree.view, tree.parent, nodes);

  function expandedOf({ id }: Entry) {
    const count = counts?.get(id);
    if (count === 0) return undefined;
    if (count === undefined) return tree.opened[id] ?? (isCounting ? undefined : false);
    return tree.opened[id] ?? (level <= openLevels && nodes.length <= openSiblings);
  }

  function note() {
    const action = (label: string, onClick: () => void) => (
      <Anchor
        component="button"
        inherit
        data-main
        onClick={(event) => {
          focusRowAbove(event.currentTarget);
          onClick();
        }}
      >
        {label}
      </Anchor>
    );
    if (entries.isError) {
      return (
        <>
          <span role="alert">{messageOf(entries.error)}</span>
          {action(t('Try again'), () => entries.refetch())}
        </>
      );
    }
    if (entries.hasNextPage) return action(t('Show more'), () => entries.fetchNextPage({ cancelRefetch: false }));
    if (!entries.data) return t('Loading…');
    return nodes.length === 0 && t('No entries');
  }

  return (
    <>
      {nodes.map((entry, index) => (
        <Fragment key={entry.id}>
          <Row
            {...place}
            entry={entry}
            position={index + 1}
            siblings={entries.hasNextPage ? -1 : nodes.length}
            pictured={nodes.some(({ _image }) => _image)}
            childCount={counts?.get(entry.id)}
            expanded={expandedOf(entry)}
          />
          {expandedOf(entry) && <Children tree={tree} level={level + 1} owner={entry} />}
        </Fragment>
      ))}
      <NoteRow {...place}>{note()}</NoteRow>
    </>
  );
}

function Children(place: Place) {
  return <Branch {...place} entries={useChildren(place.tree.view, place.owner?.id)} />;
}

function NoteRow({ tree: { view }, level, children }: Place & { children: ReactNode }) {
  if (!children) return null;
  const columns = view.values.length + Number(view.type.drafts) + Number(view.showsUpdated) + 2;
  return (
    <tr aria-level={level}>
      <td colSpan={columns}>
        <div className={classes.note}>
          <span className={classes.toggle} style={indent(level)} />
          {children}
        </div>
      </td>
    </tr>
  );
}

interface RowProps extends Place {
  entry: Entry;
  position: number;
  /** -1 while there are more than have been loaded. */
  siblings: number;
  pictured: boolean;
  childCount: number | undefined;
  /** Absent when there is nothing to open. */
  expanded: boolean | undefined;
}

function Row({ tree, level, owner, entry, position, siblings, pictured, childCount, expanded }: RowProps) {
  const { view } = tree;
  const { type, screens, layout } = view;
  const title = titleOf(type, entry);

  const row = useRef<HTMLTableRowElement>(null);
  const followed = tree.followedId === entry.id;
  useEffect(() => {
    if (followed && document.activeElement === document.body) row.current?.focus();
  }, [followed]);

  const toggle =
    expanded === undefined ? (
      <span className={classes.toggle} style={indent(level)} />
    ) : (
      <UnstyledButton
        data-toggle
        tabIndex={-1}
        aria-label={expanded ? t('Collapse {title}', { title }) : t('Expand {title}', { title })}
        className={classes.toggle}
        style={indent(level)}
        onClick={() => tree.onOpen(entry.id, !expanded)}
      >
        <IconChevronRight size={15} aria-hidden />
      </UnstyledButton>
    );
  const count = childCount ? (
    <span className={classes.count}>
      <span aria-hidden>{formatNumber(childCount)}</span>
      <VisuallyHidden>{tn(childCount, '{count} entry inside', '{count} entries inside')}</VisuallyHidden>
    </span>
  ) : undefined;

  return (
    <tr
      ref={row}
      tabIndex={-1}
      className={table.row}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={expanded}
    >
      <TitleCell
        view={view}
        entry={listedUnder(owner && titleOf(type, owner), entry)}
        pictured={pictured}
        before={toggle}
        after={count}
      />
      <Cells view={view} entry={entry} />
      <ActionsCell>
        {canAdd(screens) && (
          <ActionIcon
            className={classes.quiet}
            aria-label={t('Add an entry inside {title}', { title })}
            title={t('Add an entry inside')}
            onClick={() => tree.onOpen(entry.id, true)}
            renderRoot={(props) => <Link {...props} {...prefilledLink(type, { [layout.parent]: entry.id })} />}
          >
            <IconPlus size={16} />
          </ActionIcon>
        )}
        {layout.movable && (
          <ActionIcon
            className={classes.quiet}
            aria-label={t('Move {title}', { title })}
            title={t('Move to')}
            onClick={() => tree.onMove(entry, owner?.id)}
          >
            <IconArrowsExchange size={16} />
          </ActionIcon>
        )}
        <RowActions type={type} screens={screens} entry={entry} />
      </ActionsCell>
    </tr>
  );
}
