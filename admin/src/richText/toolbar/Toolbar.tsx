import { useEditor } from '@portabletext/editor';
import {
  getFocusBlockObject,
  getSelectedTextBlocks,
  isActiveDecorator,
  isActiveListItem,
} from '@portabletext/editor/selectors';
import * as keys from '@portabletext/keyboard-shortcuts';
import {
  type Icon,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconBold,
  IconCode,
  IconIndentDecrease,
  IconIndentIncrease,
  IconItalic,
  IconLink,
  IconList,
  IconListNumbers,
  IconStrikethrough,
  IconSubscript,
  IconSuperscript,
  IconUnderline,
} from '@tabler/icons-react';
import { memo } from 'react';
import { t } from '../../i18n/t';
import { isInCode } from '../editor/codeBlocks';
import { canIndent } from '../editor/Shortcuts';
import { tableAt } from '../editor/table';
import { InsertMenu } from './InsertMenu';
import { StyleMenu } from './StyleMenu';
import { TableMenu } from './TableMenu';
import { Tool, useSelected, useSend } from './Tool';
import classes from './toolbar.module.css';
import { useArrowKeys } from './useArrowKeys';

interface Toggle {
  name: string;
  label: string;
  icon: Icon;
  keys?: readonly string[];
}

const decorators: Toggle[] = [
  { name: 'strong', label: t('Bold'), icon: IconBold, keys: keys.bold.keys },
  { name: 'em', label: t('Italic'), icon: IconItalic, keys: keys.italic.keys },
  { name: 'underline', label: t('Underline'), icon: IconUnderline, keys: keys.underline.keys },
  { name: 'strike-through', label: t('Strikethrough'), icon: IconStrikethrough, keys: keys.strikeThrough.keys },
  { name: 'code', label: t('Code'), icon: IconCode, keys: keys.code.keys },
  { name: 'sub', label: t('Subscript'), icon: IconSubscript },
  { name: 'sup', label: t('Superscript'), icon: IconSuperscript },
];

const lists: Toggle[] = [
  { name: 'bullet', label: t('Bulleted list'), icon: IconList },
  { name: 'number', label: t('Numbered list'), icon: IconListNumbers },
];

export const Toolbar = memo(function Toolbar({
  embeds = [],
  onEditLink,
}: {
  embeds?: string[];
  onEditLink: () => void;
}) {
  const send = useSend();
  const disabled = useSelected((snapshot) => isInCode(snapshot) || Boolean(getFocusBlockObject(snapshot)));
  const isInTable = useSelected((snapshot) => Boolean(tableAt(snapshot, snapshot.context.selection?.focus.path)));

  function link() {
    send();
    onEditLink();
  }

  return (
    <div {...useArrowKeys()} role="toolbar" aria-label={t('Formatting')} className={classes.toolbar}>
      <StyleMenu />
      <div className={classes.group}>
        {decorators.map((toggle) => (
          <DecoratorTool key={toggle.name} {...toggle} disabled={disabled} />
        ))}
        <Tool label={t('Link')} icon={IconLink} keys={keys.link.keys} disabled={disabled} onClick={link} />
      </div>
      <div className={classes.group}>
        {lists.map((toggle) => (
          <ListTool key={toggle.name} {...toggle} disabled={disabled} />
        ))}
        <IndentTool step={-1} label={t('Decrease indent')} icon={IconIndentDecrease} keys={['Shift', 'Tab']} />
        <IndentTool step={1} label={t('Increase indent')} icon={IconIndentIncrease} keys={['Tab']} />
      </div>
      {isInTable ? <TableMenu /> : <InsertMenu embeds={embeds} />}
      <div className={classes.group}>
        <Tool
          label={t('Undo')}
          icon={IconArrowBackUp}
          keys={keys.undo.keys}
          onClick={() => send({ type: 'history.undo' })}
        />
        <Tool
          label={t('Redo')}
          icon={IconArrowForwardUp}
          keys={keys.redo.keys}
          onClick={() => send({ type: 'history.redo' })}
        />
      </div>
    </div>
  );
});

function DecoratorTool({ name, ...tool }: Toggle & { disabled: boolean }) {
  const send = useSend();
  const pressed = useSelected(isActiveDecorator(name));
  return <Tool {...tool} pressed={pressed} onClick={() => send({ type: 'decorator.toggle', decorator: name })} />;
}

function ListTool({ name, ...tool }: Toggle & { disabled: boolean }) {
  const send = useSend();
  const pressed = useSelected(isActiveListItem(name));
  return <Tool {...tool} pressed={pressed} onClick={() => send({ type: 'list item.toggle', listItem: name })} />;
}

function IndentTool({ step, ...tool }: Omit<Toggle, 'name'> & { step: 1 | -1 }) {
  const editor = useEditor();
  const send = useSend();
  const isPossible = useSelected((snapshot) => canIndent(snapshot, step));

  function indent() {
    const items = getSelectedTextBlocks(editor.getSnapshot()).filter(({ node }) => node.listItem);
    send(
      ...items.map(({ node, path }) => ({
        type: 'block.set' as const,
        at: path,
        props: { level: Math.max((node.level ?? 1) + step, 1) },
      })),
    );
  }

  return <Tool {...tool} disabled={!isPossible} onClick={indent} />;
}
