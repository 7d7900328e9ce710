import { Input, Text, UnstyledButton } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { type FieldProps, labelOf, useStore } from '@platform-cms/react';
import { IconChevronDown, IconChevronRight, IconPuzzleOff } from '@tabler/icons-react';
import { createContext, type ReactNode, use, useLayoutEffect } from 'react';
import { t } from '../../i18n/t';
import { isAppearance } from '../blocks/appearance';
import { iconOf } from '../blocks/blockTypes';
import { Flow } from '../layout/containers';
import { errorLines, useDescription } from '../notes';
import { CardSummary } from './CardSummary';
import { isInFamily, setFolded, useIsFolded } from './folding';
import classes from './lists.module.css';
import type { ItemControls } from './SortableList';

/** The list's buttons for the card inside. */
export const CardControls = createContext<(ItemControls & { tools?: (name: string) => ReactNode }) | undefined>(
  undefined,
);

/** One object of a list, or one block. It folds to a single line, unless it holds an error. */
export function ObjectCard(props: FieldProps) {
  const { field, state, children } = props;
  const controls = use(CardControls);
  const warnings = useDescription(props);
  const folded = useIsFolded(field) && !state.invalid;
  // Unfolding for good, rather than while the error lasts, keeps the card open as it is being corrected.
  useLayoutEffect(() => {
    if (state.invalid) setFolded([field], false);
  }, [field, state.invalid]);

  const { object } = state;
  const label = object?.label ?? t('Unknown block');
  const name = labelOf(field, object ? state : { ...state, look: { label } });
  const layout = state.children.find(({ definition }) => isAppearance(definition) && !definition.list);
  const isRegion = !isInFamily(field) && object?.fields.some(({ family, list }) => family && list);
  const Icon = object ? (object.icon || field.definition.family) && iconOf(object) : IconPuzzleOff;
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
      data-region={isRegion || undefined}
      data-unknown={!object || undefined}
    >
      <div className={classes.cardHeader}>
        {controls?.handle(name)}
        <UnstyledButton
          className={classes.cardTitle}
          aria-expanded={!folded}
          onClick={() => setFolded([field], !folded)}
        >
          {Icon && <Icon size={16} className={classes.quiet} aria-hidden />}
          <Text span size="sm" fw={500} flex="0 1 auto" truncate>
            {label}
          </Text>
          <Text span size="sm" c="dimmed" flex={1} truncate>
            {object ? <CardSummary card={field} /> : t('Kept as it is')}
          </Text>
          {layout && <ChosenLayout field={layout} />}
          <Chevron size={15} className={classes.quiet} aria-hidden />
        </UnstyledButton>
        {controls?.tools?.(name)}
        {controls?.remove(name)}
      </div>
      {!folded && (
        <div className={classes.cardBody}>
          {object && children ? (
            <Flow>{children}</Flow>
          ) : (
            <Text size="sm" c="dimmed">
              {object
                ? (object.description ?? t('There is nothing to fill in.'))
                : t('The feature that this block came from is not installed. Saving keeps the block as it is.')}
            </Text>
          )}
          {state.errors.length > 0 && <Input.Error mt="xs">{errorLines(state.errors)}</Input.Error>}
          {warnings && <Input.Description mt="xs">{warnings}</Input.Description>}
        </div>
      )}
    </div>
  );
}

function ChosenLayout({ field }: { field: FieldStore }) {
  const label = useStore(field, ({ object }) => object?.label);
  return label && <span className={classes.layoutName}>{label}</span>;
}
