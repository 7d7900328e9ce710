import { Input, Text, UnstyledButton } from '@mantine/core';
import type { ObjectForm } from '@platform-cms/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState } from 'react';
import { iconNamed } from '../../model/icons';
import { FieldGrid } from '../FieldGrid';
import { inputId, useFormState } from '../FormContext';
import type { Values } from '../fieldType';
import { shownValue } from '../localizedValues';
import { firstErrorWithin } from './items';
import classes from './lists.module.css';
import type { ItemControls } from './SortableList';

interface ObjectCardProps {
  /** Absent for a block whose type is no longer installed. */
  form: ObjectForm | undefined;
  path: string;
  position: number;
  values: Values;
  controls: ItemControls;
  onChange: (values: Values) => void;
}

/** One object of a list, or one block. It folds to a single line, unless it holds an error. */
export function ObjectCard({ form, path, position, values, controls, onChange }: ObjectCardProps) {
  const { errors, language } = useFormState();
  const [folded, setFolded] = useState(false);
  const invalid = firstErrorWithin(errors, path) !== undefined;
  // Unfolding for good, rather than while the error lasts, keeps the card open as it is being corrected.
  if (folded && invalid) setFolded(false);

  const label = form?.label ?? 'Unknown block';
  const name = `${label} ${position}`;
  const title = form?.titleField && shownValue(values[form.titleField], language);
  const Icon = iconNamed(form?.icon);
  const Chevron = folded ? IconChevronRight : IconChevronDown;

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset's legend cannot hold this header's layout.
    <div
      role="group"
      aria-label={name}
      id={inputId(path)}
      tabIndex={-1}
      className={classes.card}
      data-invalid={invalid}
    >
      <div className={classes.cardHeader}>
        {controls.handle(name)}
        <UnstyledButton className={classes.cardTitle} aria-expanded={!folded} onClick={() => setFolded(!folded)}>
          {form?.icon && <Icon size={16} className={classes.quiet} aria-hidden />}
          <Text span size="sm" fw={500} flex="none">
            {label}
          </Text>
          <Text span size="sm" c="dimmed" flex={1} truncate>
            {typeof title === 'string' && title}
          </Text>
          <Chevron size={15} className={classes.quiet} aria-hidden />
        </UnstyledButton>
        {controls.remove(name)}
      </div>
      {!folded && (
        <div className={classes.cardBody}>
          {form ? (
            <FieldGrid
              fields={form.fields}
              path={path}
              values={values}
              onChange={(field, value) => onChange({ ...values, [field]: value })}
            />
          ) : (
            <Text size="sm" c="dimmed">
              The feature that this block came from is not installed. Saving keeps the block as it is.
            </Text>
          )}
          {errors.has(path) && <Input.Error mt="xs">{errors.get(path)}</Input.Error>}
        </div>
      )}
    </div>
  );
}
