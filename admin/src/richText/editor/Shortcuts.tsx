import type { EditorSnapshot } from '@portabletext/editor';
import { defineBehavior, raise } from '@portabletext/editor/behaviors';
import { BehaviorPlugin } from '@portabletext/editor/plugins';
import { getFocusTextBlock, getPreviousBlock, getSelectedTextBlocks } from '@portabletext/editor/selectors';
import * as keys from '@portabletext/keyboard-shortcuts';
import { MarkdownShortcutsPlugin, type MarkdownShortcutsPluginProps } from '@portabletext/plugin-markdown-shortcuts';
import { isSafeAddress } from '../addresses';
import { codeBehaviors } from './codeBlocks';
import { box } from './editorValue';
import { deepestLevel } from './nodes';

const { normal, h1, h2, h3, h4, h5, h6, blockquote } = keys;
export const styleKeys = { normal, h1, h2, h3, h4, h5, h6, blockquote };

const behaviors = [
  ...codeBehaviors,
  ...Object.entries(styleKeys).map(([style, shortcut]) =>
    defineBehavior({
      on: 'keyboard.keydown',
      guard: ({ event }) => shortcut.guard(event.originEvent),
      actions: [() => [raise({ type: 'style.toggle', style })]],
    }),
  ),
  defineBehavior({
    on: 'keyboard.keydown',
    guard: ({ event }) => keys.strikeThrough.guard(event.originEvent),
    actions: [() => [raise({ type: 'decorator.toggle', decorator: 'strike-through' })]],
  }),
];

const markdown: MarkdownShortcutsPluginProps = {
  boldDecorator: () => 'strong',
  italicDecorator: () => 'em',
  codeDecorator: () => 'code',
  strikeThroughDecorator: () => 'strike-through',
  defaultStyle: () => 'normal',
  headingStyle: ({ props }) => `h${props.level}`,
  blockquoteStyle: () => 'blockquote',
  orderedList: () => 'number',
  unorderedList: () => 'bullet',
  horizontalRuleObject: () => box({ _type: 'horizontal-rule' }),
  linkObject: ({ props: { href } }) => (isSafeAddress(href) ? { _type: 'link', href } : undefined),
};

/** Keys and Markdown, beyond those that the editor has itself. */
export function Shortcuts() {
  return (
    <>
      <BehaviorPlugin behaviors={behaviors} />
      <MarkdownShortcutsPlugin {...markdown} />
    </>
  );
}

/** Whether the selected list items can go a level in (1) or out (-1). An item is at most one deeper than the one above. */
export function canIndent(snapshot: EditorSnapshot, step: 1 | -1) {
  const first = getSelectedTextBlocks(snapshot)[0];
  if (!first?.node.listItem) return false;
  const level = first.node.level ?? 1;
  if (step < 0) return level > 1;
  const point = { path: first.path, offset: 0 };
  const above = getPreviousBlock({
    ...snapshot,
    context: { ...snapshot.context, selection: { anchor: point, focus: point } },
  });
  return level < deepestLevel && Boolean(above?.node.listItem) && Number(above?.node.level) >= level;
}

/** The editor would take every Tab in a list or on a block, and so trap the keyboard. */
export function letsTabPass(snapshot: EditorSnapshot, isBackwards: boolean) {
  const block = getFocusTextBlock(snapshot);
  return !block || (Boolean(block.node.listItem) && !canIndent(snapshot, isBackwards ? -1 : 1));
}
