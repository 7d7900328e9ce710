import { Loader } from '@mantine/core';
import type { FieldProps } from '@platform-cms/react';
import { labelOf } from '@platform-cms/react';
import { PortableTextEditable, useEditor } from '@portabletext/editor';
import { link as linkKeys } from '@portabletext/keyboard-shortcuts';
import { type CSSProperties, type KeyboardEvent, useCallback, useMemo, useRef, useState } from 'react';
import { isLocked } from '../../editors/inputProps';
import { BlockDialog } from '../dialogs/BlockDialog';
import { LinkDialog } from '../dialogs/LinkDialog';
import { SelectionBar } from '../toolbar/SelectionBar';
import { Toolbar } from '../toolbar/Toolbar';
import { isInCode } from './codeBlocks';
import { type BlockInHand, hasDialog, SurroundingsContext } from './context';
import { letsTabPass, Shortcuts } from './Shortcuts';
import text from './text.module.css';
import { usePasting } from './usePasting';
import classes from './Workspace.module.css';

/** The text with its toolbar and dialogs. */
export function Workspace({ form, field, state }: FieldProps) {
  const editor = useEditor();
  const { activity, handlers } = usePasting(form);
  const [dialog, setDialog] = useState<BlockInHand | 'link'>();
  const frame = useRef<HTMLDivElement>(null);
  const { objects } = form.definition;
  const surroundings = useMemo(
    () => ({ objects, edit: (block: BlockInHand) => hasDialog(block.stored, objects) && setDialog(block) }),
    [objects],
  );
  const locked = isLocked(state);
  const editLink = useCallback(() => setDialog('link'), []);
  const placeholder = locked ? undefined : state.look.placeholder;
  // With another function at each key, the editor would draw every word again.
  const renderPlaceholder = useCallback(
    () => <span className={classes.placeholder}>{placeholder}</span>,
    [placeholder],
  );

  function closeDialog() {
    setDialog(undefined);
    editor.send({ type: 'focus' });
  }

  function takeKey(event: KeyboardEvent) {
    const snapshot = editor.getSnapshot();
    if (event.key === 'Tab' && letsTabPass(snapshot, event.shiftKey)) event.stopPropagation();
    if (event.key === 'F10' && event.altKey)
      frame.current?.querySelector<HTMLElement>('[role=toolbar] [tabindex="0"]')?.focus();
    if (linkKeys.guard(event) && !locked && !isInCode(snapshot)) {
      event.preventDefault();
      event.stopPropagation();
      editLink();
    }
  }

  return (
    <SurroundingsContext value={surroundings}>
      <Shortcuts />
      <div
        ref={frame}
        className={classes.frame}
        data-locked={locked || undefined}
        data-invalid={state.errors.length > 0 || undefined}
      >
        {!locked && <Toolbar embeds={field.definition.embeds} onEditLink={editLink} />}
        <div {...handlers} onKeyDownCapture={takeKey}>
          <PortableTextEditable
            className={`${text.text} ${classes.editable}`}
            style={{ '--rows': state.look.rows ?? 7 } as CSSProperties}
            role="textbox"
            tabIndex={0}
            aria-label={labelOf(field, state)}
            aria-describedby={`${field.id}-notes`}
            aria-readonly={locked}
            aria-required={state.required}
            aria-invalid={state.errors.length > 0}
            renderPlaceholder={renderPlaceholder}
            onFocus={field.focused}
            onBlur={field.blurred}
          />
        </div>
        {activity && (
          <div role="status" className={classes.bar}>
            <Loader size={14} /> {activity}
          </div>
        )}
        {!locked && !activity && <SelectionBar onEditLink={editLink} />}
      </div>
      {dialog === 'link' && <LinkDialog onClose={closeDialog} />}
      {typeof dialog === 'object' && <BlockDialog block={dialog} definition={form.definition} onClose={closeDialog} />}
    </SurroundingsContext>
  );
}
