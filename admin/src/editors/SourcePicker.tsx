import { CloseButton, Combobox, Loader, Pill, TextInput, useCombobox } from '@mantine/core';
import type { Option } from '@platform-cms/core';
import { type FieldProps, useStore } from '@platform-cms/react';
import { useEffect, useState } from 'react';
import { t } from '../i18n/t';
import { keyOf, OptionText } from './choiceEditors';
import { isLocked, useInputProps } from './inputProps';

/** No option has this key, which is not JSON. */
const moreKey = 'more';

/** Chooses one or several of the options that the server has, with search and paging. */
export function SourcePicker(props: FieldProps) {
  const { form, field, state } = props;
  const input = useInputProps(props);
  const found = useStore(field.options);
  const [typed, setTyped] = useState<string>();
  const combobox = useCombobox({
    onDropdownClose() {
      combobox.resetSelectedOption();
      setTyped(undefined);
      field.options.search('');
    },
  });
  const chosenKeys = found.chosen.map(keyOf);
  const offered = field.isList ? found.options.filter((option) => !chosenKeys.includes(keyOf(option))) : found.options;
  const keep = (options: Option[]) => field.setValue(options.map(({ value }) => value));

  // Enter takes the best match, but only once the options are those for the typed text.
  const bestMatch = typed && !found.loading && offered[0] ? keyOf(offered[0]) : undefined;
  const { selectFirstOption } = combobox;
  useEffect(() => {
    if (bestMatch) selectFirstOption();
  }, [bestMatch, selectFirstOption]);

  function pick(key: string) {
    const option = offered.find((candidate) => keyOf(candidate) === key);
    if (!option) return field.options.loadMore();
    if (field.isList) keep([...found.chosen, option]);
    else field.setValue(option.value);
    combobox.closeDropdown();
  }

  function rightSection() {
    if (state.checking || (combobox.dropdownOpened && found.loading)) return <Loader size={14} color="gray" />;
    if (field.isList || state.value === null || isLocked(state)) return <Combobox.Chevron />;
    return (
      <CloseButton
        size="sm"
        aria-label={t('Clear {label}', { label: state.look.label })}
        onClick={() => field.setValue(null)}
      />
    );
  }

  const status = found.loading ? 'ui.loading' : found.failed ? 'failed.other' : offered.length === 0 && 'ui.noOptions';
  return (
    <Combobox
      store={combobox}
      onOptionSubmit={pick}
      readOnly={isLocked(state)}
      withinPortal={false}
      keepMounted={false}
      shadow="md"
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...input}
          placeholder={state.readOnly ? undefined : (input.placeholder ?? t('Search or choose'))}
          rightSection={rightSection()}
          rightSectionPointerEvents={field.isList || state.value === null ? 'none' : 'all'}
          value={typed ?? (field.isList ? '' : (found.chosen[0]?.label ?? ''))}
          onChange={({ currentTarget }) => {
            setTyped(currentTarget.value);
            field.options.search(currentTarget.value);
            combobox.openDropdown();
            combobox.resetSelectedOption();
          }}
          onFocus={(event) => {
            event.currentTarget.select();
            input.onFocus();
          }}
          onClick={() => state.readOnly || combobox.openDropdown()}
          onBlur={() => {
            combobox.closeDropdown();
            input.onBlur();
          }}
        />
      </Combobox.Target>
      {field.isList && found.chosen.length > 0 && (
        <Pill.Group mt={6}>
          {found.chosen.map((option) => (
            <Pill
              key={keyOf(option)}
              withRemoveButton={!isLocked(state)}
              removeButtonProps={{
                'aria-label': t('Remove {name}', { name: option.label }),
                'aria-hidden': false,
                tabIndex: 0,
              }}
              onRemove={() => keep(found.chosen.filter((other) => other !== option))}
            >
              {option.label}
            </Pill>
          ))}
        </Pill.Group>
      )}
      <Combobox.Dropdown>
        <Combobox.Options aria-label={state.look.label} tabIndex={-1} mah={260} style={{ overflowY: 'auto' }}>
          {offered.map((option) => (
            <Combobox.Option key={keyOf(option)} value={keyOf(option)} disabled={option.disabled}>
              <OptionText option={option} />
            </Combobox.Option>
          ))}
          {(found.hasMore || found.failed) && (
            <Combobox.Option value={moreKey} fw={500}>
              {form.say(found.failed ? 'ui.retry' : 'ui.more')}
            </Combobox.Option>
          )}
        </Combobox.Options>
        {status && <Combobox.Empty role="status">{form.say(status)}</Combobox.Empty>}
      </Combobox.Dropdown>
    </Combobox>
  );
}
