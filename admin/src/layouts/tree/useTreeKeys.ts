import { type FocusEvent, type KeyboardEvent, useCallback, useEffect, useRef } from 'react';

type Row = HTMLTableRowElement;

const levelOf = (row: Row) => Number(row.getAttribute('aria-level'));

/** Presses the row's own control: `toggle` opens and closes it, and `main` is what Enter does. */
const press = (row: Row, control: string) => row.querySelector<HTMLElement>(control)?.click();
const toggle = '[data-toggle]';
const main = 'a, [data-main]';

/** The row that a key leads to. A key that opens or closes the row leads to that row again. */
function answerKey(key: string, row: Row, rows: Row[]): Row | undefined {
  const position = rows.indexOf(row);
  const expanded = row.getAttribute('aria-expanded');
  switch (key) {
    case 'ArrowDown':
      return rows[position + 1] ?? row;
    case 'ArrowUp':
      return rows[position - 1] ?? row;
    case 'Home':
      return rows[0];
    case 'End':
      return rows.at(-1);
    case 'ArrowRight':
      if (expanded === 'false') press(row, toggle);
      return expanded === 'true' ? (rows[position + 1] ?? row) : row;
    case 'ArrowLeft':
      if (expanded !== 'true')
        return rows.slice(0, position).findLast((other) => levelOf(other) < levelOf(row)) ?? row;
      press(row, toggle);
      return row;
    case 'Enter':
      press(row, main);
      return row;
    default:
      return undefined;
  }
}

/**
 * The keyboard of the ARIA tree grid pattern, with the focus on rows. Tab reaches one row, and then that row's controls.
 * It works on the elements, since the rows come from many queries and hold controls that know nothing of the tree.
 */
export function useTreeKeys() {
  const ref = useRef<HTMLTableSectionElement>(null);
  const active = useRef<Row>(undefined);

  const rove = useCallback(() => {
    const rows = [...(ref.current?.rows ?? [])];
    const current = active.current?.isConnected ? active.current : rows[0];
    for (const row of rows) {
      const controls = row.querySelectorAll<HTMLElement>(`a, button:not(${toggle})`);
      for (const element of [row, ...controls]) element.tabIndex = row === current ? 0 : -1;
    }
  }, []);

  useEffect(() => {
    const observer = new MutationObserver(rove);
    if (ref.current) observer.observe(ref.current, { childList: true, subtree: true });
    rove();
    return () => observer.disconnect();
  }, [rove]);

  function onFocus({ target }: FocusEvent) {
    active.current = target.closest('tr') ?? active.current;
    rove();
  }

  function onKeyDown(event: KeyboardEvent<HTMLTableSectionElement>) {
    const target = event.target as HTMLElement;
    const row = target.closest('tr');
    const isForControl = target !== row && event.key === 'Enter';
    if (!row || isForControl || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = answerKey(event.key, row, [...event.currentTarget.rows]);
    if (!next) return;
    event.preventDefault();
    // What was pressed may have moved the focus itself.
    if (next !== target) next.focus();
  }

  return { ref, onFocus, onKeyDown };
}
