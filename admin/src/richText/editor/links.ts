import type { Editor, EditorSnapshot } from '@portabletext/editor';
import {
  getFocusSpan,
  getFocusTextBlock,
  getSelectedSpans,
  isSelectionCollapsed,
} from '@portabletext/editor/selectors';
import { marksOf, type Part } from '../portableText';
import { boxAnnotation, unbox } from './editorValue';

/** The link that holds the whole selection: its stored form, where it is defined, and the text that it covers. */
export function linkAt(snapshot: EditorSnapshot) {
  const block = getFocusTextBlock(snapshot);
  const spans = isSelectionCollapsed(snapshot) ? [getFocusSpan(snapshot)] : getSelectedSpans(snapshot);
  const link = block?.node.markDefs?.find(
    ({ _type, _key }) =>
      _type === 'link' && spans.length > 0 && spans.every((span) => span?.node.marks?.includes(_key)),
  );
  if (!block || !link) return undefined;
  const covered = block.node.children.filter((child) => marksOf({ ...child }).includes(link._key));
  const pathOf = (child: { _key: string } | undefined) => [...block.path, 'children', { _key: child?._key ?? '' }];
  return {
    stored: unbox(link),
    path: [...block.path, 'markDefs', { _key: link._key }],
    range: {
      anchor: { path: pathOf(covered[0]), offset: 0 },
      focus: { path: pathOf(covered.at(-1)), offset: String(covered.at(-1)?.text).length },
    },
  };
}

/** Changes the link at the selection, links the selected text, or else inserts `text` as a link. */
export function setLink(editor: Editor, stored: Part, text: string) {
  const snapshot = editor.getSnapshot();
  const { _type: name, ...value } = boxAnnotation(stored);
  const current = linkAt(snapshot);
  if (current) editor.send({ type: 'annotation.set', at: current.path, props: value });
  else if (isSelectionCollapsed(snapshot)) editor.send({ type: 'insert.span', text, annotations: [{ name, value }] });
  else editor.send({ type: 'annotation.add', annotation: { name, value } });
}

export function removeLink(editor: Editor) {
  editor.send({ type: 'annotation.remove', annotation: { name: 'link' }, at: linkAt(editor.getSnapshot())?.range });
}
