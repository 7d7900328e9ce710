import { type Json, type Option, type OptionsState, stringifyJson } from '@platform-cms/core';
import { useState } from 'react';
import { controlProps } from '../controls';
import { Action, Shell } from '../Field';
import { useStore } from '../hooks';
import type { FieldProps } from '../renderers';

const manyOptions = 10;

const keyOf = ({ value }: { value: Json }) => stringifyJson(value);

/** What is chosen stays on offer, also when a search or a page leaves it out. */
function offered({ options, chosen }: OptionsState): Option[] {
  const listed = new Set(options.map(keyOf));
  return [...chosen.filter((option) => !listed.has(keyOf(option))), ...options];
}

/** Searching and paging, for options that the server has. */
function Finder({ form, field, state, found }: FieldProps & { found: OptionsState }) {
  // Once it is there, the search box stays, however few options a search leaves.
  const [isSearchable, setSearchable] = useState(false);
  if (!isSearchable && (found.hasMore || found.options.length > manyOptions)) setSearchable(true);

  const isLocked = state.disabled || state.readOnly;
  if (isLocked || state.look.options) return null;
  const status = found.loading
    ? 'ui.loading'
    : found.failed
      ? 'failed.other'
      : !found.options.length && 'ui.noOptions';
  return (
    <div data-part="finder">
      {isSearchable && (
        <input
          type="search"
          aria-label={form.say('ui.search', { label: state.look.label })}
          value={found.search}
          onChange={(event) => field.options.search(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      )}
      {(found.hasMore || found.failed) && (
        <Action type="button" busy={found.loading} onClick={field.options.loadMore}>
          {form.say(found.failed ? 'ui.retry' : 'ui.more')}
        </Action>
      )}
      <span role="status">{status && form.say(status)}</span>
    </div>
  );
}

export function Select(props: FieldProps) {
  const { form, field, state } = props;
  const found = useStore(field.options);
  const options = offered(found);
  const [chosen] = found.chosen;
  return (
    <Shell {...props}>
      <select
        {...controlProps(field, state)}
        disabled={state.disabled || state.readOnly}
        value={chosen ? keyOf(chosen) : ''}
        onChange={({ currentTarget }) =>
          field.setValue(options.find((option) => keyOf(option) === currentTarget.value)?.value ?? null)
        }
      >
        <option value="">{state.look.placeholder ?? form.say('ui.choose')}</option>
        {options.map((option) => (
          <option key={keyOf(option)} value={keyOf(option)} disabled={option.disabled}>
            {[option.label, option.description].filter(Boolean).join(' – ')}
          </option>
        ))}
      </select>
      <Finder {...props} found={found} />
    </Shell>
  );
}

/** Radio buttons for one value, and checkboxes for a list. */
export function Choices(props: FieldProps) {
  const { form, field, state } = props;
  const found = useStore(field.options);
  const { onFocus, onBlur } = controlProps(field, state);
  const isYesOrNo = field.definition.scalar === 'Boolean' && !state.look.options;
  const yesAndNo = [true, false].map((value) => ({ value, label: form.say(value ? 'ui.yes' : 'ui.no') }));
  const options: Option[] = isYesOrNo ? yesAndNo : offered(found);
  const chosen = new Set(found.chosen.map(keyOf));

  function choose(option: Option, checked: boolean) {
    if (!field.isList) return field.setValue(option.value);
    const others = found.chosen.filter((other) => keyOf(other) !== keyOf(option));
    field.setValue([...others, ...(checked ? [option] : [])].map(({ value }) => value));
  }

  return (
    <Shell {...props} group state={{ ...state, errors: [...state.errors, ...state.itemErrors] }}>
      {options.map((option, index) => {
        const checked = chosen.has(keyOf(option));
        const descriptionId = `${field.id}-option${index}`;
        return (
          <div key={keyOf(option)} data-part="option">
            <label>
              <input
                type={field.isList ? 'checkbox' : 'radio'}
                name={field.id}
                checked={checked}
                disabled={state.disabled || state.readOnly || (option.disabled && !checked)}
                aria-describedby={option.description ? descriptionId : undefined}
                onFocus={onFocus}
                onBlur={onBlur}
                onChange={(event) => choose(option, event.currentTarget.checked)}
              />
              {option.label}
            </label>
            {option.description && <p id={descriptionId}>{option.description}</p>}
          </div>
        );
      })}
      {!isYesOrNo && <Finder {...props} found={found} />}
    </Shell>
  );
}
