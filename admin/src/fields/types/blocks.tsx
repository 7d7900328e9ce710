import { Menu, Text } from '@mantine/core';
import type { ObjectForm } from '@platform-cms/core';
import { iconNamed } from '../../model/icons';
import { FieldFrame } from '../FieldFrame';
import { useFormState } from '../FormContext';
import type { EditorProps, FieldContext, FieldType, Item, Values } from '../fieldType';
import { AddButton, isFull, Nothing } from '../lists/AddButton';
import { addAndFocus } from '../lists/addAndFocus';
import { replaceValue } from '../lists/items';
import { ObjectCard } from '../lists/ObjectCard';
import { SortableList } from '../lists/SortableList';
import { defaultValues, isRecord, joinPath, newItem, readValues, writeValues } from '../values';

const allowedForms = ({ field, objects }: FieldContext) => (field.blocks ?? []).flatMap((name) => objects[name] ?? []);

/** Nothing when the block's type is no longer installed, or no longer allowed in this field. */
const formOf = (block: Values, context: FieldContext) =>
  allowedForms(context).find(({ name }) => name === block._type);

function BlocksEditor({ field, path, value: items, onChange, input }: EditorProps<Item<Values>[]>) {
  const { objects } = useFormState();

  function add(form: ObjectForm) {
    const item = newItem({ _type: form.name, ...defaultValues(form.fields, objects) });
    addAndFocus(joinPath(path, item.key), () => onChange([...items, item]));
  }

  return (
    <FieldFrame input={input}>
      <SortableList items={items} readOnly={input.readOnly} undoable onChange={onChange}>
        {(item, controls, index) => (
          <ObjectCard
            form={formOf(item.value, { field, objects })}
            path={joinPath(path, item.key)}
            position={index + 1}
            values={item.value}
            controls={controls}
            onChange={(values) => onChange(replaceValue(items, item.key, values))}
          />
        )}
      </SortableList>
      {input.readOnly ? (
        items.length === 0 && <Nothing />
      ) : (
        <BlockMenu forms={allowedForms({ field, objects })} disabled={isFull({ field, value: items })} onAdd={add} />
      )}
    </FieldFrame>
  );
}

function BlockMenu(props: { forms: ObjectForm[]; disabled: boolean; onAdd: (form: ObjectForm) => void }) {
  return (
    // Focus goes on to the new block, not back to the button.
    <Menu position="bottom-start" width={260} returnFocus={false} transitionProps={{ duration: 0 }}>
      <Menu.Target>
        <AddButton disabled={props.disabled}>Add block</AddButton>
      </Menu.Target>
      <Menu.Dropdown>
        {props.forms.map((form) => {
          const Icon = iconNamed(form.icon);
          return (
            <Menu.Item key={form.name} leftSection={<Icon size={16} />} onClick={() => props.onAdd(form)}>
              {form.label}
              <Text size="xs" c="dimmed">
                {form.description}
              </Text>
            </Menu.Item>
          );
        })}
      </Menu.Dropdown>
    </Menu>
  );
}

export const blocksType: FieldType<Values> = {
  ListEditor: BlocksEditor,
  read(stored, context) {
    const block = isRecord(stored) ? stored : {};
    return { _type: block._type, ...readValues(formOf(block, context)?.fields ?? [], block, context.objects) };
  },
  write(block, context) {
    const form = formOf(block, context);
    // The key alone tells the server to keep a block as it is stored.
    return { _key: context.key, ...(form && { [form.inputName]: writeValues(form.fields, block, context) }) };
  },
  select: () => '{ __typename }',
  format: (stored, context) =>
    allowedForms(context).find((form) => isRecord(stored) && form.graphqlType === stored.__typename)?.label ?? 'Block',
};
