import {
  DndContext,
  type DragEndEvent,
  DragOverlay,
  MouseSensor,
  pointerWithin,
  TouchSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { VisuallyHidden } from '@mantine/core';
import type { Entry, FieldDefinition } from '@platform-cms/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { countGroups } from '../../entries/countGroups';
import { EntryCard } from '../../entries/EntryCard';
import { contentKey } from '../../entries/entryApi';
import { t } from '../../i18n/t';
import { NoEntries } from '../../list/emptyStates';
import type { ListView } from '../../list/listView';
import type { BoardLayout } from '../../model/screens';
import { fieldNamed } from '../../model/typeModel';
import { Notice } from '../../ui/Notice';
import { Table } from '../table/Table';
import { BoardLane } from './BoardLane';
import classes from './board.module.css';
import { type Lane, lanesOf } from './lanes';
import { useMoves } from './useMoves';

// dnd-kit would read out ids. The board says where a card went, and its menu is the way to move one without a pointer.
const silent = () => undefined;
const accessibility = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
  screenReaderInstructions: { draggable: '' },
};

export function Board({ view }: { view: ListView<BoardLayout> }) {
  const field = fieldNamed(view, view.layout.by);
  return field ? <Lanes view={view} field={field} /> : <Table view={view} />;
}

function useLaneCounts({ type, conditions }: ListView, field: FieldDefinition) {
  return useQuery({
    queryKey: [contentKey, 'lanes', type.name, field.name, conditions],
    queryFn: ({ signal }) => countGroups(type, conditions, field, signal),
    placeholderData: keepPreviousData,
  });
}

function Lanes({ view, field }: { view: ListView<BoardLayout>; field: FieldDefinition }) {
  const { type, screens, layout } = view;
  const lanes = lanesOf(field, layout.hues);
  const { data: counts, isError } = useLaneCounts(view, field);
  const { moves, move, refusal, announcement } = useMoves(type, field.name);
  const [dragged, setDragged] = useState<{ entry: Entry; from: string }>();
  const followed = useRef<string>(undefined);
  const sensors = useSensors(
    useSensor(MouseSensor, { activationConstraint: { distance: 5 } }),
    // A finger that moves at once is scrolling.
    useSensor(TouchSensor, { activationConstraint: { delay: 250, tolerance: 8 } }),
  );

  function drop({ over }: DragEndEvent) {
    const lane = lanes.find(({ key }) => key === over?.data.current?.lane);
    if (dragged && lane && lane.key !== dragged.from) void move(dragged.entry, lane);
    setDragged(undefined);
  }

  if (counts && [...counts.values()].every((count) => count === 0)) return <NoEntries view={view} />;

  const isShown = (lane: Lane) =>
    lane.value !== null || isError || (lane.open && layout.movable) || Boolean(counts?.get(lane.key));
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={pointerWithin}
      accessibility={accessibility}
      onDragStart={({ active }) => setDragged(active.data.current as typeof dragged)}
      onDragEnd={drop}
      onDragCancel={() => setDragged(undefined)}
    >
      {refusal && (
        <Notice tone="error" title={refusal.title}>
          {refusal.reason}
        </Notice>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard. */}
      <section aria-label={t('Board')} tabIndex={0} className={classes.board}>
        {lanes.filter(isShown).map((lane) => (
          <BoardLane
            key={lane.key}
            view={view}
            lane={lane}
            count={counts && (counts.get(lane.key) ?? 0)}
            moves={moves}
            destinations={layout.movable ? lanes.filter((other) => other.open && other !== lane) : []}
            followed={followed}
            onMove={move}
          />
        ))}
      </section>
      <DragOverlay dropAnimation={null} className={classes.lifted}>
        {dragged && (
          <EntryCard type={type} entry={dragged.entry} look={screens.summary} values={view.values} compact inert />
        )}
      </DragOverlay>
      <VisuallyHidden role="status">{announcement}</VisuallyHidden>
    </DndContext>
  );
}
