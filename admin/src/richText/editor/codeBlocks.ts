import type { EditorSnapshot } from '@portabletext/editor';
import { defineBehavior, execute, raise } from '@portabletext/editor/behaviors';
import {
  getBlockTextAfter,
  getBlockTextBefore,
  getFocusTextBlock,
  isSelectionCollapsed,
} from '@portabletext/editor/selectors';
import { codeStyle, textOfBlock } from './editorValue';

export const isInCode = (snapshot: EditorSnapshot) => getFocusTextBlock(snapshot)?.node.style === codeStyle;

const paragraphAfter = raise({
  type: 'insert.block',
  block: { _type: 'block', style: 'normal' },
  placement: 'after',
  select: 'start',
});

/** What makes a text block with the code style behave as code. They must come before the Markdown shortcuts. */
export const codeBehaviors = [
  defineBehavior({
    on: 'insert.text',
    guard: ({ snapshot }) => isInCode(snapshot) && isSelectionCollapsed(snapshot),
    actions: [({ event }) => [execute(event)]],
  }),
  defineBehavior({ on: 'decorator.add', guard: ({ snapshot }) => isInCode(snapshot), actions: [] }),
  defineBehavior({
    on: 'deserialize',
    guard: ({ snapshot, event }) =>
      isInCode(snapshot) && event.originEvent.originEvent.dataTransfer.getData('text/plain'),
    actions: [(_, text) => [raise({ type: 'insert.text', text: text.replaceAll('\r\n', '\n') })]],
  }),
  // Enter on a second empty line at the end leaves the block. One empty line is ordinary in code.
  defineBehavior({
    on: 'insert.break',
    guard: ({ snapshot }) =>
      isInCode(snapshot) && getBlockTextBefore(snapshot).endsWith('\n\n') && !getBlockTextAfter(snapshot),
    actions: [
      () => [
        raise({ type: 'delete.backward', unit: 'character' }),
        raise({ type: 'delete.backward', unit: 'character' }),
        paragraphAfter,
      ],
    ],
  }),
  defineBehavior({
    on: 'insert.break',
    guard: ({ snapshot }) => isInCode(snapshot),
    actions: [() => [raise({ type: 'insert.soft break' })]],
  }),
  // Three backticks, perhaps a language, and Enter.
  defineBehavior({
    on: 'insert.break',
    guard({ snapshot }) {
      const block = getFocusTextBlock(snapshot);
      const fence = block?.node.children.length === 1 && /^```([\w#+-]*)$/.exec(textOfBlock({ ...block.node }));
      return block && fence ? { at: block.path, language: fence[1] } : false;
    },
    actions: [
      (_, { at, language }) => [
        raise({
          type: 'delete.text',
          at: { anchor: { path: at, offset: 0 }, focus: { path: at, offset: 3 + (language?.length ?? 0) } },
        }),
        raise({ type: 'block.set', at, props: { style: codeStyle, stored: language ? { language } : {} } }),
      ],
    ],
  }),
];
