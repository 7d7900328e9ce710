import { keyGenerator } from '@portabletext/editor';
import { type Part, partsIn } from '../portableText';

export const spanOf = (span: unknown) => Math.min(Math.max(Math.trunc(Number(span)) || 1, 1), 100);

export const hasMergedCells = (table: Part) =>
  partsIn(table.rows).some(({ cells }) =>
    partsIn(cells).some((cell) => spanOf(cell.colSpan) * spanOf(cell.rowSpan) > 1),
  );

/** The table's rows with an empty cell in each place that a merged cell covered. */
export function splitMergedCells(table: Part): Part[] {
  const rows = partsIn(table.rows);
  const grid: (Part | 'covered')[][] = rows.map(() => []);
  for (const [top, row] of rows.entries()) {
    const line = grid[top] ?? [];
    let left = 0;
    for (const { colSpan, rowSpan, ...cell } of partsIn(row.cells)) {
      while (line[left]) left++;
      for (const covered of grid.slice(top, top + spanOf(rowSpan))) {
        for (let offset = 0; offset < spanOf(colSpan); offset++) covered[left + offset] = 'covered';
      }
      line[left] = cell;
    }
  }
  const length = Math.max(...grid.map((line) => line.length));
  return rows.map((row, top) => ({
    ...row,
    cells: Array.from({ length }, (_, left) => {
      const cell = grid[top]?.[left];
      return typeof cell === 'object' ? cell : { _type: 'cell', _key: keyGenerator(), value: [] };
    }),
  }));
}
