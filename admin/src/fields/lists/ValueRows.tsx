import { Box, Group } from '@mantine/core';
import { FieldFrame } from '../FieldFrame';
import { inputId, useFormState } from '../FormContext';
import type { EditorProps, Item } from '../fieldType';
import { fieldTypeOf } from '../registry';
import { joinPath, newItem } from '../values';
import { AddButton, isFull, Nothing } from './AddButton';
import { addAndFocus } from './addAndFocus';
import { replaceValue } from './items';
import { SortableList } from './SortableList';

/** A list of plain values: one row for each, with the type's own editor. */
export function ValueRows({ field, path, value: items, onChange, input }: EditorProps<Item[]>) {
  const { objects, errors, dismissErrors } = useFormState();
  const { Editor, read } = fieldTypeOf(field);
  if (!Editor) return null;

  function add() {
    const item = newItem(read(null, { field, objects }));
    addAndFocus(joinPath(path, item.key), () => onChange([...items, item]));
  }

  return (
    <FieldFrame input={input}>
      <SortableList items={items} readOnly={input.readOnly} onChange={onChange}>
        {(item, controls, index) => {
          const itemPath = joinPath(path, item.key);
          const name = `${field.label} ${index + 1}`;
          return (
            <Group gap={4} wrap="nowrap" align="flex-start">
              <Box pt={4}>{controls.handle(name)}</Box>
              <Box flex={1} miw={0}>
                <Editor
                  field={field}
                  path={itemPath}
                  value={item.value}
                  onChange={(value) => {
                    dismissErrors((errorPath) => errorPath === itemPath);
                    onChange(replaceValue(items, item.key, value));
                  }}
                  input={{
                    id: inputId(itemPath),
                    'aria-label': name,
                    error: errors.get(itemPath),
                    required: false,
                    readOnly: input.readOnly,
                  }}
                />
              </Box>
              <Box pt={4}>{controls.remove(name)}</Box>
            </Group>
          );
        }}
      </SortableList>
      {input.readOnly ? (
        items.length === 0 && <Nothing />
      ) : (
        <AddButton onClick={add} disabled={isFull({ field, value: items })}>
          Add row
        </AddButton>
      )}
    </FieldFrame>
  );
}
