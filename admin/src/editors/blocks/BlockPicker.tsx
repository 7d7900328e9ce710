import { Combobox, useCombobox } from '@mantine/core';
import type { ObjectForm } from '@platform-cms/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactElement, useEffect, useId, useState } from 'react';
import { t } from '../../i18n/t';
import { matching } from '../../shell/matching';
import classes from './blocks.module.css';
import { BlockOption, byFeature } from './blockTypes';

interface BlockPickerProps {
  types: ObjectForm[];
  onPick: (type: string) => void;
  /** Draws the button that opens it. */
  children: (button: { onClick: () => void; 'aria-haspopup': 'listbox'; 'aria-expanded': boolean }) => ReactElement;
}

/** Each feature's types by name. The features keep their order. */
const inAlphabet = <Type extends ObjectForm>(types: Type[]) =>
  byFeature(types).flatMap(([, group]) => group.toSorted((one, other) => one.label.localeCompare(other.label)));

/** Offers the types of block that a list takes, by feature, and finds one by its name or description. */
export function BlockPicker({ types, onPick, children }: BlockPickerProps) {
  const [search, setSearch] = useState('');
  const listId = useId();
  const combobox = useCombobox({
    onDropdownOpen: () => combobox.focusSearchInput(),
    onDropdownClose: () => {
      combobox.resetSelectedOption();
      setSearch('');
    },
  });
  const findable = types.map((type) => ({ ...type, keywords: `${type.description ?? ''} ${type.feature ?? ''}` }));
  const found = matching(inAlphabet(findable), search);

  // Enter takes the best match.
  const { selectFirstOption } = combobox;
  useEffect(() => {
    if (search) selectFirstOption();
  }, [search, selectFirstOption]);

  function pick(type: string) {
    combobox.closeDropdown();
    onPick(type);
  }

  return (
    <Combobox
      store={combobox}
      onOptionSubmit={pick}
      position="bottom-start"
      width="min(400px, 100vw - 24px)"
      middlewares={{ flip: true, shift: true, size: true }}
      keepMounted={false}
      shadow="md"
    >
      <Combobox.Target withAriaAttributes={false} withKeyboardNavigation={false} targetType="button">
        {children({
          onClick: () => combobox.toggleDropdown(),
          'aria-haspopup': 'listbox',
          'aria-expanded': combobox.dropdownOpened,
        })}
      </Combobox.Target>
      <Combobox.Dropdown className={classes.picker}>
        <Combobox.Search
          role="combobox"
          aria-expanded
          aria-controls={listId}
          aria-label={t('Search blocks')}
          placeholder={t('Search blocks')}
          leftSection={<IconSearch size={15} />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
          onKeyDown={({ key }) => {
            if (key !== 'Escape' && key !== 'Tab') return;
            combobox.closeDropdown();
            combobox.targetRef.current?.focus();
          }}
        />
        <Combobox.Options id={listId} aria-label={t('Blocks')} tabIndex={-1} className={classes.options}>
          {byFeature(found).map(([feature, group]) => (
            <Combobox.Group key={feature ?? ''} label={feature}>
              {group.map((type) => (
                <Combobox.Option key={type.name} value={type.name}>
                  <BlockOption type={type} />
                </Combobox.Option>
              ))}
            </Combobox.Group>
          ))}
        </Combobox.Options>
        {found.length === 0 && <Combobox.Empty role="status">{t('Nothing matches.')}</Combobox.Empty>}
      </Combobox.Dropdown>
    </Combobox>
  );
}
