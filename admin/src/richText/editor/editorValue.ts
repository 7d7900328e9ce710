import { keyGenerator, type PortableTextBlock } from '@portabletext/editor';
import { isRecord } from '../../fields/values';
import { type Part, partsIn, textIn } from '../portableText';

// The editor drops whatever its schema does not declare. So all that it need not look into travels through it in a
// box, as the member `stored`, and comes out as it went in: also when it is split, dragged or copied to another field.

/** The style of a text block that stands for a code block, whose other members are in its `stored`. */
export const codeStyle = '_code';

export const box = (stored: Part) => ({ _type: 'box', stored });

export const storedIn = (node: object): Part => ('stored' in node && isRecord(node.stored) ? node.stored : {});

const keyed = <Node extends Part>(node: Node, { _key }: Part = node) => ({
  ...node,
  _key: textIn(_key) || keyGenerator(),
});

const holdsOnly = (list: unknown, test: (part: Part) => boolean) =>
  Array.isArray(list) && list.every((part) => isRecord(part) && test(part));

const isCell = (cell: Part) => cell._type === 'cell' && holdsOnly(cell.value ?? [], () => true);
const isRow = (row: Part) => row._type === 'row' && holdsOnly(row.cells, isCell);
const isTable = (block: Part) => block._type === 'table' && holdsOnly(block.rows, isRow);

/** Every kind of link is one type in the editor, so that a new link replaces the one that was there. */
export const boxAnnotation = (stored: Part) =>
  stored._type === 'entryLink' || typeof stored.href === 'string'
    ? { _type: 'link', href: stored.href, stored }
    : box(stored);

function mapCells(table: Part, map: (block: Part) => Part): Part {
  const mapCell = (cell: Part) => keyed({ ...cell, value: partsIn(cell.value).map(map) });
  const mapRow = (row: Part) => keyed({ ...row, cells: partsIn(row.cells).map(mapCell) });
  return { ...table, rows: partsIn(table.rows).map(mapRow) };
}

const boxChild = (child: Part) =>
  keyed(child._type === 'span' ? { marks: [], ...child, text: textIn(child.text) } : box(child), child);

function boxBlock(block: Part, isInTable: boolean): Part {
  if (block._type === 'block' && holdsOnly(block.children, () => true)) {
    return keyed({
      ...block,
      style: block.style ?? 'normal',
      ...(Boolean(block.listItem) && { level: block.level ?? 1 }),
      children: partsIn(block.children).map(boxChild),
      markDefs: partsIn(block.markDefs).map((annotation) => keyed(boxAnnotation(annotation), annotation)),
    });
  }
  if (block._type === 'code' && typeof block.code === 'string') {
    const { code, ...stored } = block;
    const children = [keyed({ _type: 'span', text: code, marks: [] })];
    return keyed({ _type: 'block', style: codeStyle, stored, children, markDefs: [] }, block);
  }
  if (isTable(block) && !isInTable) return keyed(mapCells(block, (inner) => boxBlock(inner, true)));
  return keyed(box(block), block);
}

/** Stored blocks as the editor takes them. */
export const toEditor = (blocks: Part[]) =>
  blocks.map((block) => boxBlock(block, false)) as (PortableTextBlock & Part)[];

/** What a box or a link stands for. A link that the editor made itself has no `stored`. */
export function unbox(node: Part): Part {
  return isRecord(node.stored) && node._type !== 'span' ? { ...node.stored, _key: node._key } : node;
}

export const textOfBlock = (block: Part) =>
  partsIn(block.children)
    .map(({ text }) => textIn(text))
    .join('');

/** One of the editor's blocks as it is stored. */
export function fromEditor(block: Part): Part {
  if (block._type === 'table') return mapCells(block, fromEditor);
  if (block._type !== 'block') return unbox(block);
  if (block.style === codeStyle)
    return { _type: 'code', ...storedIn(block), _key: block._key, code: textOfBlock(block) };
  const { stored: _, ...text } = block;
  return { ...text, children: partsIn(block.children).map(unbox), markDefs: partsIn(block.markDefs).map(unbox) };
}

const hasNoContent = (block: Part) =>
  block._type === 'block' &&
  partsIn(block.children).every(({ _type, text }) => _type === 'span' && !textIn(text).trim());

/** A field's value for stored blocks: without the empty lines at its end, and null when that is all there is. */
export function toFieldValue(blocks: Part[]) {
  const json = blocks.slice(0, blocks.findLastIndex((block) => !hasNoContent(block)) + 1);
  return json.length > 0 ? { json } : null;
}
