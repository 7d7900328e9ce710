import type { FieldStore } from '@platform-cms/core';
import { controlProps, labelOf } from '../controls';
import { Action, Field, Shell } from '../Field';
import { useStore } from '../hooks';
import type { FieldProps } from '../renderers';

/** An optional object is added on request. That also ends the drawing of a type that holds itself. */
function Group({ children, ...props }: FieldProps) {
  const { form, field, state } = props;
  const isOptional = !field.isItem && !state.disabled && !state.readOnly && !(state.required && state.present);

  function toggle() {
    field.setValue(state.present ? null : {});
    field.show();
  }

  return (
    <Shell {...props} group>
      {children}
      {state.present && !state.object && <p>{form.say('ui.unsupported')}</p>}
      {isOptional && (
        <Action type="button" onClick={toggle}>
          {form.say(state.present ? 'ui.removeNamed' : 'ui.addNamed', { label: state.look.label })}
        </Action>
      )}
    </Shell>
  );
}

/** One block, or none: a choice of type, and the chosen type's fields. */
function SingleBlock({ children, ...props }: FieldProps) {
  const { form, field, state } = props;
  const { blocks = [], defaultLayout = '' } = field.definition;
  const { objects } = form.definition;
  const { id: _, ...control } = controlProps(field, state);
  const isUnknown = state.present && !state.object;

  return (
    <Shell {...props} group>
      <select
        {...control}
        aria-label={state.look.label}
        disabled={state.disabled || state.readOnly}
        value={isUnknown ? '?' : (state.object?.name ?? '')}
        onChange={({ target: { value } }) => field.setValue(value ? { _type: value } : null)}
      >
        <option value="">
          {objects[defaultLayout] ? `(${objects[defaultLayout].label})` : form.say('ui.choose')}
        </option>
        {isUnknown && <option value="?">{form.say('ui.unsupported')}</option>}
        {blocks.map((name) => (
          <option key={name} value={name}>
            {objects[name]?.label}
          </option>
        ))}
      </select>
      {children}
    </Shell>
  );
}

export const ObjectOrBlock = (props: FieldProps) =>
  props.field.definition.blocks && !props.field.isItem ? <SingleBlock {...props} /> : <Group {...props} />;

export function Rows(props: FieldProps) {
  const { form, field, state } = props;
  const { blocks, object } = field.definition;
  const { objects } = form.definition;
  const isLocked = state.disabled || state.readOnly;
  const isFull = state.children.length >= Number(state.limits.maxItems);
  const kinds = blocks?.map((name) => ({ label: objects[name]?.label ?? name, value: { _type: name } })) ?? [
    { label: objects[object ?? '']?.label ?? state.look.label, value: undefined },
  ];

  return (
    <Shell {...props} group>
      {state.children.length > 0 && (
        <ol>
          {state.children.map((item, index) => (
            <li key={item.key}>
              <Field field={item} />
              {!isLocked && <RowButtons {...props} item={item} index={index} />}
            </li>
          ))}
        </ol>
      )}
      {!isLocked &&
        kinds.map(({ label, value }) => (
          <Action key={label} type="button" disabled={isFull} onClick={() => field.insert(value).show()}>
            {form.say('ui.addNamed', { label })}
          </Action>
        ))}
    </Shell>
  );
}

function RowButtons({ form, field, state, item, index }: FieldProps & { item: FieldStore; index: number }) {
  const label = useStore(item, (itemState) => labelOf(item, itemState));

  function remove() {
    // The focus would otherwise fall back to the top of the page with this button.
    document.getElementById(field.id)?.focus();
    item.remove();
  }

  const mover = (word: 'ui.up' | 'ui.down', to: number) =>
    state.children.length > 1 && (
      <Action
        type="button"
        aria-label={`${form.say(word)}: ${label}`}
        disabled={!state.children[to]}
        onClick={() => field.move(index, to)}
      >
        {form.say(word)}
      </Action>
    );
  return (
    <div data-part="row-buttons">
      {mover('ui.up', index - 1)}
      {mover('ui.down', index + 1)}
      <Action type="button" aria-label={form.say('ui.removeNamed', { label })} onClick={remove}>
        {form.say('ui.remove')}
      </Action>
    </div>
  );
}
