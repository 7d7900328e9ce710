import {
  type ContainerRenderProps,
  defineContainer,
  type EditorSnapshot,
  type Path,
  useEditor,
  useEditorSelector,
} from '@portabletext/editor';
import { isKeyedSegment } from '@portabletext/editor/utils';
import { defineTable } from '@portabletext/plugin-table';
import { type Part, partsIn } from '../portableText';
import { spanOf } from './mergedCells';
import classes from './text.module.css';

const keyAt = (path: Path, depth: number) => {
  const segment = path[depth];
  return segment && isKeyedSegment(segment) ? segment._key : undefined;
};

/** The table that a path leads into. Tables are only at the top level. */
export const tableAt = ({ context }: EditorSnapshot, path: Path | undefined): Part | undefined =>
  path?.[1] === 'rows' ? (context.value.find(({ _key }) => _key === keyAt(path, 0)) as Part | undefined) : undefined;

function Cell({ attributes, children, node, path }: ContainerRenderProps) {
  const isHeader = useEditorSelector(useEditor(), (snapshot) => {
    const { rows, headerRows } = tableAt(snapshot, path) ?? {};
    return partsIn(rows).findIndex(({ _key }) => _key === keyAt(path, 2)) < Number(headerRows);
  });
  // Changing the element would lose the caret.
  return (
    <td
      {...attributes}
      role={isHeader ? 'columnheader' : undefined}
      colSpan={spanOf(node.colSpan)}
      rowSpan={spanOf(node.rowSpan)}
    >
      {children}
    </td>
  );
}

export const table = defineTable({
  containers: {
    table: defineContainer({
      type: 'table',
      arrayField: 'rows',
      render: ({ attributes, children }) => (
        <div {...attributes} className={classes.table}>
          <table>
            <tbody>{children}</tbody>
          </table>
        </div>
      ),
    }),
    cell: defineContainer({ type: 'cell', arrayField: 'value', render: (props) => <Cell {...props} /> }),
  },
});
