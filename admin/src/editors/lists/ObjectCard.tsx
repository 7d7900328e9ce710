import { Input, Text, UnstyledButton } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { type FieldProps, labelOf, useStore } from '@platform-cms/react';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { createContext, use, useState } from 'react';
import { shownValue } from '../../fields/localizedValues';
import { t } from '../../i18n/t';
import { iconNamed } from '../../model/icons';
import { EntryContext } from '../EntryContext';
import { Flow } from '../layout/containers';
import { errorLines, useDescription } from '../notes';
import classes from './lists.module.css';
import type { ItemControls } from './SortableList';

/** The list's buttons for the card inside. */
export const CardControls = createContext<ItemControls | undefined>(undefined);

/** One object of a list, or one block. It folds to a single line, unless it holds an error. */
export function ObjectCard(props: FieldProps) {
  const { field, state, children } = props;
  const controls = use(CardControls);
  const warnings = useDescription(props);
  const [folded, setFolded] = useState(false);
  // Unfolding for good, rather than while the error lasts, keeps the card open as it is being corrected.
  if (folded && state.invalid) setFolded(false);

  const { object } = state;
  const label = object?.label ?? t('Unknown block');
  const name = labelOf(field, object ? state : { ...state, look: { label } });
  const titleField = object?.titleField && field.find(object.titleField);
  const Icon = iconNamed(object?.icon);
  const Chevron = folded ? IconChevronRight : IconChevronDown;

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset's legend cannot hold this header's layout.
    <div
      role="group"
      aria-label={name}
      id={field.id}
      tabIndex={-1}
      className={classes.card}
      data-invalid={state.invalid}
    >
      <div className={classes.cardHeader}>
        {controls?.handle(name)}
        <UnstyledButton className={classes.cardTitle} aria-expanded={!folded} onClick={() => setFolded(!folded)}>
          {object?.icon && <Icon size={16} className={classes.quiet} aria-hidden />}
          <Text span size="sm" fw={500} flex="none">
            {label}
          </Text>
          <Text span size="sm" c="dimmed" flex={1} truncate>
            {titleField && <CardTitle field={titleField} />}
          </Text>
          <Chevron size={15} className={classes.quiet} aria-hidden />
        </UnstyledButton>
        {controls?.remove(name)}
      </div>
      {!folded && (
        <div className={classes.cardBody}>
          {object ? (
            <Flow>{children}</Flow>
          ) : (
            <Text size="sm" c="dimmed">
              {t('The feature that this block came from is not installed. Saving keeps the block as it is.')}
            </Text>
          )}
          {state.errors.length > 0 && <Input.Error mt="xs">{errorLines(state.errors)}</Input.Error>}
          {warnings && <Input.Description mt="xs">{warnings}</Input.Description>}
        </div>
      )}
    </div>
  );
}

function CardTitle({ field }: { field: FieldStore }) {
  const { language, translationsOf } = use(EntryContext);
  const own = useStore(field, (state) => state.value);
  const title = shownValue(translationsOf?.(field)?.with(language?.index ?? 0, own) ?? own, language);
  return typeof title === 'string' && title;
}
