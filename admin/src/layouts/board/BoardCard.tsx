import { useDraggable } from '@dnd-kit/core';
import { ActionIcon, Menu } from '@mantine/core';
import type { Entry } from '@platform-cms/core';
import { IconArrowsExchange } from '@tabler/icons-react';
import { type RefObject, useEffect, useRef } from 'react';
import { RowActions } from '../../actions/RowActions';
import { EntryCard } from '../../entries/EntryCard';
import { titleOf } from '../../entries/entryApi';
import { t } from '../../i18n/t';
import type { ListView } from '../../list/listView';
import { hueStyle } from '../../model/hues';
import type { BoardLayout } from '../../model/screens';
import classes from './board.module.css';
import type { Lane } from './lanes';

export interface LaneContext {
  view: ListView<BoardLayout>;
  lane: Lane;
  /** The lanes that its cards can be moved to. */
  destinations: Lane[];
  /** The id of the card that the focus follows from lane to lane. */
  followed: RefObject<string | undefined>;
  onMove: (entry: Entry, to: Lane) => Promise<void>;
}

export function BoardCard({
  view,
  lane,
  destinations,
  followed,
  entry,
  moving,
  onMove,
}: LaneContext & { entry: Entry; moving: boolean }) {
  const { type, screens } = view;
  const movable = destinations.length > 0;
  const { setNodeRef, listeners, isDragging } = useDraggable({
    id: `${lane.key}:${entry.id}`,
    data: { entry, from: lane.key },
    disabled: !movable || moving,
  });

  // In another lane the card is another element, and the focus has fallen to the page.
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (followed.current === entry.id && document.activeElement === document.body) button.current?.focus();
  }, [followed, entry.id]);

  function moveByMenu(to: Lane) {
    followed.current = entry.id;
    void onMove(entry, to);
  }

  const moveMenu = movable && (
    <Menu position="bottom-end" width={200}>
      <Menu.Target>
        <ActionIcon ref={button} aria-label={t('Move {title}', { title: titleOf(type, entry) })} title={t('Move to')}>
          <IconArrowsExchange size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{t('Move to')}</Menu.Label>
        {destinations.map((to) => (
          <Menu.Item
            key={to.key}
            disabled={moving}
            leftSection={<span className={classes.dot} style={hueStyle(to.hue)} />}
            onClick={() => moveByMenu(to)}
          >
            {to.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );

  return (
    <li
      ref={setNodeRef}
      {...listeners}
      className={classes.card}
      aria-busy={moving}
      data-movable={movable || undefined}
      data-dragged={isDragging || undefined}
    >
      <EntryCard
        type={type}
        entry={entry}
        look={screens.summary}
        values={view.values}
        compact
        controls={
          <>
            {moveMenu}
            <RowActions type={type} screens={screens} entry={entry} />
          </>
        }
      />
    </li>
  );
}
