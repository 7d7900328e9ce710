import type { SchemaDefinition } from '@portabletext/editor';
import { marksOf, type Part, partsIn, textIn } from '../portableText';
import { codeStyle } from './editorValue';

const styles = ['normal', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'blockquote', codeStyle];
const decorators = ['strong', 'em', 'underline', 'strike-through', 'code', 'sub', 'sup'];
const ownMembers = ['_type', '_key', 'style', 'listItem', 'level', 'children', 'markDefs', 'rows', 'cells', 'value'];

const named = (names: string[]) => [...new Set(names)].filter(Boolean).map((name) => ({ name }));

/** The editor only checks that a member is declared, never its type. */
const fields = (names: string[]) => named(names).map(({ name }) => ({ name, type: 'object' as const }));

const otherMembersOf = (parts: Part[]) => parts.flatMap(Object.keys).filter((name) => !ownMembers.includes(name));

function decoratorsOf(block: Part) {
  const annotations = partsIn(block.markDefs).map(({ _key }) => _key);
  return partsIn(block.children)
    .flatMap(marksOf)
    .filter((mark) => !annotations.includes(mark));
}

/** What the toolbar offers, and every other style, list, decorator and member that the editor's value has. */
export function schemaFor(value: Part[]): SchemaDefinition {
  const tables = value.filter(({ _type }) => _type === 'table');
  const rows = tables.flatMap((table) => partsIn(table.rows));
  const cells = rows.flatMap((row) => partsIn(row.cells));
  const texts = [...value, ...cells.flatMap((cell) => partsIn(cell.value))].filter(({ _type }) => _type === 'block');
  const box = { name: 'box', fields: fields(['stored']) };

  const cell = {
    type: 'object',
    name: 'cell',
    fields: [
      ...fields(['colSpan', 'rowSpan', ...otherMembersOf(cells)]),
      { name: 'value', type: 'array', of: [{ type: 'block' }, { type: 'object', ...box }] },
    ],
  } as const;
  const row = {
    type: 'object',
    name: 'row',
    fields: [...fields(otherMembersOf(rows)), { name: 'cells', type: 'array', of: [cell] }],
  } as const;
  const table = {
    name: 'table',
    fields: [...fields(['headerRows', ...otherMembersOf(tables)]), { name: 'rows', type: 'array', of: [row] }],
  } as const;

  return {
    block: { fields: fields(['stored', ...otherMembersOf(texts)]) },
    styles: named([...styles, ...texts.map(({ style }) => textIn(style))]),
    lists: named(['bullet', 'number', ...texts.map(({ listItem }) => textIn(listItem))]),
    decorators: named([...decorators, ...texts.flatMap(decoratorsOf)]),
    annotations: [{ name: 'link', fields: fields(['href', 'stored']) }, box],
    inlineObjects: [box],
    blockObjects: [box, table],
  };
}
