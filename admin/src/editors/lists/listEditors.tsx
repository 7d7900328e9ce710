import { Box, Group } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { Field, type FieldProps, labelOf, useStore } from '@platform-cms/react';
import { t } from '../../i18n/t';
import { BlockPicker } from '../blocks/BlockPicker';
import { allowedIn } from '../blocks/blockTypes';
import { FieldFrame } from '../FieldFrame';
import { isLocked } from '../inputProps';
import { AddButton, isFull, Nothing } from './AddButton';
import { unfoldAndShow } from './folding';
import { ItemTools } from './ItemTools';
import { CardControls } from './ObjectCard';
import { type ItemControls, SortableList } from './SortableList';

/** A list of objects or blocks, each on a card. */
export function Cards(props: FieldProps) {
  const { form, field, state } = props;
  const object = form.definition.objects[field.definition.object ?? ''];
  const types = allowedIn(field.definition, form.definition);

  const adder = object ? (
    <AddButton disabled={isFull(state)} onClick={() => unfoldAndShow(field.insert())}>
      {t('Add {name}', { name: object.label })}
    </AddButton>
  ) : (
    <BlockPicker types={types} onPick={(type) => unfoldAndShow(field.insert({ _type: type }))}>
      {(button) => (
        <AddButton
          {...button}
          aria-label={field.definition.family && t('Add to {label}', { label: state.look.label })}
          disabled={isFull(state)}
        >
          {field.definition.family ? t('Add') : t('Add block')}
        </AddButton>
      )}
    </BlockPicker>
  );

  const hasTools = field.definition.family && !isLocked(state);

  return (
    <FieldFrame {...props}>
      <SortableList field={field} state={state} undoable>
        {(item, controls) => (
          <CardControls
            value={{
              ...controls,
              tools: (name) =>
                hasTools && <ItemTools list={field} item={item} name={name} types={types} hasRoom={!isFull(state)} />,
            }}
          >
            <Field field={item} />
          </CardControls>
        )}
      </SortableList>
      {isLocked(state) ? state.children.length === 0 && <Nothing /> : adder}
    </FieldFrame>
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
