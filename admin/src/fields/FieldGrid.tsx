import type { Field } from '@platform-cms/core';
import { FieldEditor } from './FieldEditor';
import classes from './FieldGrid.module.css';
import type { Values } from './fieldType';
import { LocalizedEditor } from './LocalizedEditor';
import { fieldTypeOf } from './registry';
import { joinPath } from './values';

interface FieldGridProps {
  fields: Field[];
  path: string;
  values: Values;
  onChange: (name: string, value: unknown) => void;
}

/** The fields of an entry or of an object inside it. */
export function FieldGrid({ fields, path, values, onChange }: FieldGridProps) {
  return (
    <div className={classes.container}>
      <div className={classes.grid}>
        {fields.map((field) => {
          const Editor = field.localized ? LocalizedEditor : FieldEditor;
          const narrow = fieldTypeOf(field).narrow && !field.list;
          return (
            <div key={field.name} className={narrow ? undefined : classes.wide} data-read-only={field.readOnly}>
              <Editor
                field={field}
                siblings={fields}
                path={joinPath(path, field.name)}
                value={values[field.name]}
                onChange={(value) => onChange(field.name, value)}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}
