import { Button } from '@mantine/core';
import type { ObjectForm } from '@platform-cms/core';
import { useState } from 'react';
import { inSentence } from '../../text/words';
import { FieldFrame } from '../FieldFrame';
import { FieldGrid } from '../FieldGrid';
import { useFormState } from '../FormContext';
import type { EditorProps, FieldContext, FieldType, Item, Values } from '../fieldType';
import { AddButton, isFull, Nothing } from '../lists/AddButton';
import { addAndFocus } from '../lists/addAndFocus';
import { replaceValue } from '../lists/items';
import classes from '../lists/lists.module.css';
import { ObjectCard } from '../lists/ObjectCard';
import { SortableList } from '../lists/SortableList';
import { Undo } from '../lists/Undo';
import { defaultValues, isRecord, joinPath, newItem, readValues, writeValues } from '../values';

function formOf({ field, objects }: FieldContext): ObjectForm {
  const form = objects[field.object ?? ''];
  if (!form) throw new Error(`The form does not describe the object in ${field.label}.`);
  return form;
}

/** An optional object is added on request. That also ends the drawing of a type that holds itself. */
function ObjectEditor({ field, path, value, onChange, input }: EditorProps<Values | null>) {
  const { objects } = useFormState();
  const { fields } = formOf({ field, objects });
  const name = inSentence(field.label);
  const [removed, setRemoved] = useState<Values>();

  if (!value) {
    const add = () => addAndFocus(path, () => onChange(defaultValues(fields, objects)));
    return (
      <FieldFrame input={input}>
        {removed && <Undo name={name} onUndo={() => onChange(removed)} />}
        {input.readOnly ? <Nothing /> : <AddButton onClick={add}>Add {name}</AddButton>}
      </FieldFrame>
    );
  }
  return (
    <FieldFrame input={input}>
      <div className={`${classes.card} ${classes.cardBody}`}>
        <FieldGrid
          fields={fields}
          path={path}
          values={value}
          onChange={(changed, next) => onChange({ ...value, [changed]: next })}
        />
        {!field.required && !input.readOnly && (
          <Button
            variant="default"
            size="xs"
            mt="md"
            onClick={() => {
              setRemoved(value);
              onChange(null);
            }}
          >
            Remove {name}
          </Button>
        )}
      </div>
    </FieldFrame>
  );
}

function ObjectListEditor({ field, path, value: items, onChange, input }: EditorProps<Item<Values | null>[]>) {
  const { objects } = useFormState();
  const form = formOf({ field, objects });

  function add() {
    const item = newItem(defaultValues(form.fields, objects));
    addAndFocus(joinPath(path, item.key), () => onChange([...items, item]));
  }

  return (
    <FieldFrame input={input}>
      <SortableList items={items} readOnly={input.readOnly} undoable onChange={onChange}>
        {(item, controls, index) => (
          <ObjectCard
            form={form}
            path={joinPath(path, item.key)}
            position={index + 1}
            values={item.value ?? defaultValues(form.fields, objects)}
            controls={controls}
            onChange={(values) => onChange(replaceValue(items, item.key, values))}
          />
        )}
      </SortableList>
      {input.readOnly ? (
        items.length === 0 && <Nothing />
      ) : (
        <AddButton onClick={add} disabled={isFull({ field, value: items })}>
          Add {inSentence(form.label)}
        </AddButton>
      )}
    </FieldFrame>
  );
}

export const objectType: FieldType<Values | null> = {
  Editor: ObjectEditor,
  ListEditor: ObjectListEditor,
  read(stored, context) {
    const { fields } = formOf(context);
    if (isRecord(stored)) return readValues(fields, stored, context.objects);
    return context.field.required ? defaultValues(fields, context.objects) : null;
  },
  write: (value, context) =>
    value && { ...(context.key && { _key: context.key }), ...writeValues(formOf(context).fields, value, context) },
  select: (context) => `{ ${formOf(context).titleField ?? '__typename'} }`,
  format(stored, context) {
    const { titleField, label } = formOf(context);
    return String((isRecord(stored) && titleField && stored[titleField]) || label);
  },
};
