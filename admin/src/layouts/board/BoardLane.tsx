import { useDroppable } from '@dnd-kit/core';
import { Button, Text, Title } from '@mantine/core';
import type { MouseEvent } from 'react';
import { messageOf } from '../../api/errors';
import { narrowed } from '../../entries/listArguments';
import { useMoreEntries } from '../../entries/useMoreEntries';
import { t } from '../../i18n/t';
import { rowSelection } from '../../list/listView';
import { toOrderBy } from '../../list/sorting';
import { hueStyle } from '../../model/hues';
import { formatNumber } from '../../text/numbers';
import { Notice } from '../../ui/Notice';
import { LoadingRows } from '../../ui/states';
import { BoardCard, type LaneContext } from './BoardCard';
import classes from './board.module.css';
import { cardsIn, conditionOf, type Move } from './lanes';

const pageSize = 20;

export function BoardLane({ count, moves, ...context }: LaneContext & { count: number | undefined; moves: Move[] }) {
  const { view, lane } = context;
  const stored = useMoreEntries(view.type, {
    ...narrowed(view.conditions, conditionOf(lane, view.layout.by)),
    orderBy: toOrderBy(view.sorting),
    first: pageSize,
    selection: rowSelection(view),
  });
  const cards = cardsIn(lane.key, stored.data ?? [], moves);
  // A lane that is all there counts its cards, which follow a move at once.
  const shownCount = stored.data && !stored.hasNextPage ? cards.length : count;
  const { setNodeRef, isOver } = useDroppable({
    id: `lane:${lane.key}`,
    data: { lane: lane.key },
    disabled: !lane.open,
  });

  function showMore({ currentTarget }: MouseEvent) {
    // The button moves out of sight or goes away. The new cards come after the last one.
    currentTarget.parentElement?.querySelector<HTMLElement>('li:last-child a')?.focus();
    void stored.fetchNextPage({ cancelRefetch: false });
  }

  return (
    <section ref={setNodeRef} aria-label={lane.label} className={classes.lane} data-over={isOver || undefined}>
      <div className={classes.heading}>
        <span className={classes.dot} style={hueStyle(lane.hue)} />
        <Title order={2} lineClamp={1}>
          {lane.label}
        </Title>
        <Text size="sm" c="dimmed" data-count>
          {shownCount !== undefined && formatNumber(shownCount)}
        </Text>
      </div>
      <div className={classes.cards}>
        {stored.isPending && <LoadingRows rows={3} />}
        {cards.length > 0 && (
          <ul aria-busy={stored.isPlaceholderData}>
            {cards.map((entry) => (
              <BoardCard
                key={entry.id}
                {...context}
                entry={entry}
                moving={moves.some((move) => move.entry.id === entry.id)}
              />
            ))}
          </ul>
        )}
        {stored.isSuccess && cards.length === 0 && (
          <Text size="sm" c="dimmed" ta="center" py="lg">
            {t('No entries')}
          </Text>
        )}
        {stored.isError && (
          <>
            <Notice tone="error">{messageOf(stored.error)}</Notice>
            <Button variant="default" size="xs" onClick={() => stored.refetch()}>
              {t('Try again')}
            </Button>
          </>
        )}
        {stored.hasNextPage && (
          <Button variant="default" size="xs" onClick={showMore}>
            {stored.isFetchingNextPage ? t('Loading…') : t('Show more')}
          </Button>
        )}
      </div>
    </section>
  );
}
