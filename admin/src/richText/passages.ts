import type { FormDefinition } from '@platform-cms/core';
import { hashKey } from '@tanstack/react-query';
import { t } from '../i18n/t';
import { blocksOf, fileIdOf, marksOf, type Part, partsIn, textIn } from './portableText';

type Objects = FormDefinition['objects'];

/** A run of rich text as words, for where there is no editor. */
export interface Passage {
  text: string;
  /** Its style and decorators, with spaces between them. */
  look?: string;
  /** What else tells it from a passage with the same words, such as the entry that it links to. */
  identity?: string;
}

/** The name of a block that is not text. */
export function labelOfBlock({ _type }: Part, objects: Objects) {
  if (_type === 'image') return t('Image');
  if (_type === 'horizontal-rule') return t('Dividing line');
  return objects[textIn(_type)]?.label ?? t('Unknown block');
}

/** The words that tell a block from others of its type, if it has any. */
export function titleOfBlock(block: Part, objects: Objects) {
  if (block._type === 'image') return [block.alt, block.caption].map(textIn).filter(Boolean).join(' · ');
  const form = objects[textIn(block._type)];
  const texts = form?.fields.filter(({ scalar, target, options }) => scalar === 'String' && !target && !options) ?? [];
  return (
    [...texts.filter(({ name }) => name === form?.titleField), ...texts]
      .map(({ name }) => textIn(block[name]))
      .find(Boolean) ?? ''
  );
}

function ofObject(part: Part, objects: Objects): Passage {
  const words = [labelOfBlock(part, objects), titleOfBlock(part, objects)].filter(Boolean).join(': ');
  return { text: `[${words}]`, look: 'object', identity: fileIdOf(part) ?? hashKey([{ ...part, _key: undefined }]) };
}

function ofText(block: Part, objects: Objects): Passage[] {
  const children = partsIn(block.children);
  return children.flatMap((child, index): Passage[] => {
    if (child._type !== 'span') return [ofObject(child, objects)];
    const marks = marksOf(child);
    const annotations = partsIn(block.markDefs).filter(({ _key }) => marks.includes(textIn(_key)));
    const decorators = marks.filter((mark) => !annotations.some(({ _key }) => _key === mark)).sort();
    const look = [block.style ?? 'normal', ...decorators, ...annotations.map(() => 'link')].join(' ');
    const identity = annotations.map(({ id }) => textIn(id)).join();
    const ending = annotations.filter(
      ({ _key, href }) => href && !marksOf(children[index + 1] ?? {}).includes(`${_key}`),
    );
    return [
      { text: textIn(child.text), look, identity },
      ...ending.map(({ href }) => ({ text: ` (${textIn(href)})`, look: 'address' })),
    ];
  });
}

/** The bullet or number of a list item. `counts` has the number reached at each level, and is brought up to date. */
function markerOf({ listItem, level }: Part, counts: number[]): Passage[] {
  const depth = Math.min(Math.max(Math.trunc(Number(level)) || 1, 1), 10) - 1;
  counts.length = listItem ? depth + 1 : 0;
  if (!listItem) return [];
  counts[depth] = listItem === 'number' ? (counts[depth] ?? 0) + 1 : 0;
  return [{ text: `${'    '.repeat(depth)}${counts[depth] ? `${counts[depth]}.` : '•'} ` }];
}

const joined = (groups: Passage[][], separator: string) =>
  groups.flatMap((group, index) => (index > 0 ? [{ text: separator }, ...group] : group));

function ofTable(table: Part, objects: Objects) {
  const rows = partsIn(table.rows).map((row, index) => {
    const cells = partsIn(row.cells).map((cell) => ofBlocks(partsIn(cell.value), objects, ' '));
    const isHeader = index < Number(table.headerRows);
    return joined(cells, ' | ').map((one) => (isHeader ? { ...one, look: `${one.look ?? ''} strong` } : one));
  });
  return joined(rows, '\n');
}

function ofBlocks(blocks: Part[], objects: Objects, separator: string): Passage[] {
  const counts: number[] = [];
  const groups = blocks.map((block) => {
    const marker = markerOf(block, counts);
    if (block._type === 'block') return [...marker, ...ofText(block, objects)];
    if (block._type === 'table') return ofTable(block, objects);
    if (block._type === 'code') return [{ text: textIn(block.code), look: 'code', identity: textIn(block.language) }];
    return [ofObject(block, objects)];
  });
  return joined(groups, separator);
}

export const passagesOf = (value: unknown, objects: Objects) => ofBlocks(blocksOf(value), objects, '\n');
