import {
  type CollisionDetection,
  closestCenter,
  DndContext,
  PointerSensor,
  pointerWithin,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { SortableContext, useSortable, verticalListSortingStrategy } from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { ActionIcon, VisuallyHidden } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import type { FieldProps } from '@platform-cms/react';
import { IconGripVertical, IconX } from '@tabler/icons-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { t } from '../../i18n/t';
import { isLocked } from '../inputProps';
import classes from './lists.module.css';
import { Undo } from './Undo';

/** The buttons that an item places in its own layout. Both are absent when the list is read-only. */
export interface ItemControls {
  handle: (name: string) => ReactNode;
  remove: (name: string) => ReactNode;
}

interface SortableListProps extends Pick<FieldProps, 'field' | 'state'> {
  /** Offers to bring back the last removed item. For items that can hold a lot of typing. */
  undoable?: boolean;
  children: (item: FieldStore, controls: ItemControls) => ReactNode;
}

// Items differ a lot in height, so the one under the pointer is a better guess than the nearest centre.
const underPointer: CollisionDetection = (args) => {
  const hits = pointerWithin(args);
  return hits.length > 0 ? hits : closestCenter(args);
};

// dnd-kit would read out item keys. The list announces positions itself.
const silent = () => undefined;
const accessibility = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
};

/** Items are reordered by dragging their handle, or with the arrow keys while it has focus. */
export function SortableList({ field, state, undoable, children }: SortableListProps) {
  const items = state.children;
  const sensors = useSensors(useSensor(PointerSensor, { activationConstraint: { distance: 4 } }));
  const [announcement, announce] = useState('');
  const [removed, setRemoved] = useState<{ key: string; index: number; name: string; undo: () => void }>();
  const keys = items.map((item) => item.key);

  function move(from: number, to: number) {
    if (from === to || to < 0 || to >= items.length) return;
    field.move(from, to);
    announce(t('Moved to position {position} of {count}.', { position: to + 1, count: items.length }));
  }

  function remove(item: FieldStore, index: number, name: string) {
    const undo = item.remove();
    announce(t('Removed {name}.', { name }));
    if (undoable) setRemoved({ key: item.key, index, name, undo });
  }

  const rows = items.map((item, index) => (
    <SortableItem
      key={item.key}
      id={item.key}
      readOnly={isLocked(state)}
      onStep={(step) => move(index, index + step)}
      onRemove={(name) => remove(item, index, name)}
    >
      {(controls) => children(item, controls)}
    </SortableItem>
  ));
  if (removed && !keys.includes(removed.key)) {
    const offer = (
      <li key="undo" className={classes.cardTitle}>
        <Undo name={removed.name} onUndo={removed.undo} />
      </li>
    );
    rows.splice(removed.index, 0, offer);
  }

  if (rows.length === 0) return null;
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={underPointer}
      accessibility={accessibility}
      onDragEnd={({ active, over }) => over && move(keys.indexOf(String(active.id)), keys.indexOf(String(over.id)))}
    >
      <SortableContext items={keys} strategy={verticalListSortingStrategy}>
        <ol className={classes.list}>{rows}</ol>
      </SortableContext>
      <VisuallyHidden aria-live="polite">{announcement}</VisuallyHidden>
    </DndContext>
  );
}

interface SortableItemProps {
  id: string;
  readOnly: boolean;
  onStep: (step: number) => void;
  onRemove: (name: string) => void;
  children: (controls: ItemControls) => ReactNode;
}

const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

function SortableItem({ id, readOnly, onStep, onRemove, children }: SortableItemProps) {
  const { setNodeRef, listeners, transform, transition, isDragging } = useSortable({ id, disabled: readOnly });

  function stepByKey(event: KeyboardEvent) {
    const step = steps[event.key];
    if (!step) return;
    event.preventDefault();
    onStep(step);
  }

  const controls: ItemControls = {
    handle: (name) =>
      !readOnly && (
        <ActionIcon
          {...listeners}
          className={classes.handle}
          aria-label={t('Move {name}', { name })}
          title={t('Drag, or press the up and down arrow keys')}
          onKeyDown={stepByKey}
        >
          <IconGripVertical size={16} />
        </ActionIcon>
      ),
    remove: (name) =>
      !readOnly && (
        <ActionIcon
          className={classes.quiet}
          aria-label={t('Remove {name}', { name })}
          onClick={(event) => {
            // Focus would otherwise fall back to the top of the page with this button.
            event.currentTarget.closest('ol')?.closest('fieldset')?.focus({ preventScroll: true });
            onRemove(name);
          }}
        >
          <IconX size={15} />
        </ActionIcon>
      ),
  };

  return (
    <li
      ref={setNodeRef}
      className={isDragging ? classes.dragging : undefined}
      style={{ transform: CSS.Translate.toString(transform && { ...transform, x: 0 }), transition }}
    >
      {children(controls)}
    </li>
  );
}
