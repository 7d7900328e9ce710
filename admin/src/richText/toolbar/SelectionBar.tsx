import { Anchor, TextInput } from '@mantine/core';
import { type Path, useEditor, useEditorSelector } from '@portabletext/editor';
import { getFocusBlock } from '@portabletext/editor/selectors';
import { IconArrowDown, IconArrowUp, IconLinkOff, IconPencil, IconTrash } from '@tabler/icons-react';
import { deepEqual } from '@tanstack/react-router';
import { type ReactNode, use } from 'react';
import { useEntryTitle } from '../../entries/useEntryTitle';
import { t } from '../../i18n/t';
import { useContentType } from '../../model/contentTypes';
import { isSafeAddress } from '../addresses';
import { hasDialog, SurroundingsContext } from '../editor/context';
import { codeStyle, storedIn } from '../editor/editorValue';
import { linkAt, removeLink } from '../editor/links';
import classes from '../editor/Workspace.module.css';
import { labelOfBlock } from '../passages';
import { type Part, textIn } from '../portableText';
import { Tool, useSend } from './Tool';

interface Selected {
  stored: Part;
  path: Path;
}

/** What can be done with the link, code or block at the caret. It is below the text, so that nothing moves when it comes. */
export function SelectionBar({ onEditLink }: { onEditLink: () => void }) {
  const editor = useEditor();
  const link = useEditorSelector(editor, (snapshot) => linkAt(snapshot)?.stored, deepEqual);
  const block = useEditorSelector(editor, getFocusBlock, (one, other) => one?.node === other?.node);
  if (link) return <LinkTools link={link} onEdit={onEditLink} />;
  if (block?.node._type === 'box') return <BlockTools stored={storedIn(block.node)} path={block.path} />;
  return block?.node.style === codeStyle && <CodeTools stored={storedIn(block.node)} path={block.path} />;
}

function Bar({ label, detail, children }: { label: string; detail?: ReactNode; children: ReactNode }) {
  return (
    <fieldset aria-label={label} className={classes.bar}>
      <span className={classes.subject}>
        <b>{label}</b> {detail}
      </span>
      {children}
    </fieldset>
  );
}

function LinkTools({ link, onEdit }: { link: Part; onEdit: () => void }) {
  const editor = useEditor();
  const href = textIn(link.href);
  const entry = useEntryTitle(useContentType(textIn(link.type)), link._type === 'entryLink' ? textIn(link.id) : null);
  const address = href && isSafeAddress(href) && (
    <Anchor inherit href={href} target="_blank" rel="noreferrer" underline="always">
      {href}
    </Anchor>
  );

  function remove() {
    editor.send({ type: 'focus' });
    removeLink(editor);
  }

  return (
    <Bar label={t('Link')} detail={entry.title || address || href}>
      <Tool label={t('Edit the link')} icon={IconPencil} onClick={onEdit} />
      <Tool label={t('Remove the link')} icon={IconLinkOff} onClick={remove} />
    </Bar>
  );
}

function BlockTools({ stored, path }: Selected) {
  const { objects, edit } = use(SurroundingsContext);
  const send = useSend();
  return (
    <Bar label={labelOfBlock(stored, objects)}>
      {hasDialog(stored, objects) && (
        <Tool label={t('Edit')} icon={IconPencil} onClick={() => edit?.({ stored, path })} />
      )}
      <Tool label={t('Move up')} icon={IconArrowUp} onClick={() => send({ type: 'move.block up', at: path })} />
      <Tool label={t('Move down')} icon={IconArrowDown} onClick={() => send({ type: 'move.block down', at: path })} />
      <Tool label={t('Remove')} icon={IconTrash} onClick={() => send({ type: 'delete.block', at: path })} />
    </Bar>
  );
}

function CodeTools({ stored, path }: Selected) {
  const editor = useEditor();
  const setLanguage = (language: string) => {
    const { language: _, ...others } = stored;
    editor.send({ type: 'block.set', at: path, props: { stored: language ? { ...others, language } : others } });
  };
  return (
    <Bar label={t('Code block')}>
      <TextInput
        size="xs"
        w={180}
        aria-label={t('Programming language')}
        placeholder={t('Programming language')}
        spellCheck={false}
        value={textIn(stored.language)}
        onChange={({ currentTarget }) => setLanguage(currentTarget.value.trim())}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          editor.send({ type: 'focus' });
        }}
      />
    </Bar>
  );
}
