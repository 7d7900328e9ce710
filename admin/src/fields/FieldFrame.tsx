import { Input } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './FieldFrame.module.css';
import type { EditorProps } from './fieldType';

/** The label, error and description around an editor that is more than one input. */
export function FieldFrame({ input, children }: { input: EditorProps<unknown>['input']; children: ReactNode }) {
  const notesId = `${input.id}:notes`;
  return (
    <fieldset id={input.id} tabIndex={-1} aria-describedby={notesId} className={classes.frame}>
      <legend className={classes.label}>
        {input.label}
        {input.required && (
          <span className={classes.required} aria-hidden>
            {' *'}
          </span>
        )}
      </legend>
      <div className={classes.content}>{children}</div>
      <div id={notesId}>
        {input.error && <Input.Error mt={5}>{input.error}</Input.Error>}
        {input.description && <Input.Description mt={5}>{input.description}</Input.Description>}
      </div>
    </fieldset>
  );
}
