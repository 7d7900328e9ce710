import { Box, Group, Menu, Text } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { Field, type FieldProps, labelOf, useStore } from '@platform-cms/react';
import { t } from '../../i18n/t';
import { iconNamed } from '../../model/icons';
import { FieldFrame } from '../FieldFrame';
import { isLocked } from '../inputProps';
import { AddButton, isFull, Nothing } from './AddButton';
import { CardControls } from './ObjectCard';
import { type ItemControls, SortableList } from './SortableList';

/** A list of objects or blocks, each on a card. */
export function Cards(props: FieldProps) {
  const { form, field, state } = props;
  const object = form.definition.objects[field.definition.object ?? ''];
  const adder = object ? (
    <AddButton disabled={isFull(state)} onClick={() => field.insert().show()}>
      {t('Add {name}', { name: object.label })}
    </AddButton>
  ) : (
    <BlockMenu {...props} />
  );
  return (
    <FieldFrame {...props}>
      <SortableList field={field} state={state} undoable>
        {(item, controls) => (
          <CardControls value={controls}>
            <Field field={item} />
          </CardControls>
        )}
      </SortableList>
      {isLocked(state) ? state.children.length === 0 && <Nothing /> : adder}
    </FieldFrame>
  );
}

function BlockMenu({ form, field, state }: FieldProps) {
  const allowed = (field.definition.blocks ?? []).flatMap((name) => form.definition.objects[name] ?? []);
  return (
    // Focus goes on to the new block, not back to the button.
    <Menu position="bottom-start" width={260} returnFocus={false} transitionProps={{ duration: 0 }}>
      <Menu.Target>
        <AddButton disabled={isFull(state)}>{t('Add block')}</AddButton>
      </Menu.Target>
      <Menu.Dropdown>
        {allowed.map(({ name, label, description, icon }) => {
          const Icon = iconNamed(icon);
          return (
            <Menu.Item
              key={name}
              leftSection={<Icon size={16} />}
              onClick={() => field.insert({ _type: name }).show()}
            >
              {label}
              <Text size="xs" c="dimmed">
                {description}
              </Text>
            </Menu.Item>
          );
        })}
      </Menu.Dropdown>
    </Menu>
  );
}

/** A list of plain values: one row for each, with the type's own editor. */
export function ValueRows(props: FieldProps) {
  const { field, state } = props;
  return (
    <FieldFrame {...props}>
      <SortableList field={field} state={state}>
        {(item, controls) => <ValueRow item={item} controls={controls} />}
      </SortableList>
      {isLocked(state) ? (
        state.children.length === 0 && <Nothing />
      ) : (
        <AddButton disabled={isFull(state)} onClick={() => field.insert().show()}>
          {t('Add row')}
        </AddButton>
      )}
    </FieldFrame>
  );
}

function ValueRow({ item, controls }: { item: FieldStore; controls: ItemControls }) {
  const name = useStore(item, (state) => labelOf(item, state));
  return (
    <Group gap={4} wrap="nowrap" align="flex-start">
      <Box pt={4}>{controls.handle(name)}</Box>
      <Box flex={1} miw={0}>
        <Field field={item} />
      </Box>
      <Box pt={4}>{controls.remove(name)}</Box>
    </Group>
  );
}
