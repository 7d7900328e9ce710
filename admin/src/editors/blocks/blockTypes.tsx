import { Text } from '@mantine/core';
import type { FieldDefinition, FormDefinition, ObjectForm } from '@platform-cms/core';
import { IconBox, IconLayout } from '@tabler/icons-react';
import { iconNamed } from '../../model/icons';
import classes from './blocks.module.css';

export const allowedIn = ({ blocks = [] }: FieldDefinition, { objects }: FormDefinition) =>
  blocks.flatMap((name) => objects[name] ?? []);

/** Under the titles of their features, in the order in which those first appear. One group needs no title. */
export function byFeature<Type extends ObjectForm>(types: Type[]): [title: string | undefined, types: Type[]][] {
  const features = [...new Set(types.map(({ feature }) => feature))];
  if (features.length === 1) return [[undefined, types]];
  return features.map((title) => [title, types.filter(({ feature }) => feature === title)]);
}

export const iconOf = ({ icon, layoutFor }: ObjectForm) => iconNamed(icon, layoutFor ? IconLayout : IconBox);

/** A type of block, as it is offered. */
export function BlockOption({ type }: { type: ObjectForm }) {
  const Icon = iconOf(type);
  return (
    <div className={classes.option}>
      <span className={classes.optionIcon}>
        <Icon size={17} aria-hidden />
      </span>
      <div>
        <Text size="sm" fw={500}>
          {type.label}
        </Text>
        {type.description && <div className={classes.optionText}>{type.description}</div>}
      </div>
    </div>
  );
}
