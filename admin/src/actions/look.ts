import type { ContentType } from '@platform-cms/core';
import {
  type Icon,
  IconBolt,
  IconCopy,
  IconEye,
  IconPencil,
  IconPlus,
  IconTrash,
  IconWorldOff,
  IconWorldUpload,
} from '@tabler/icons-react';
import { t } from '../i18n/t';
import { iconNamed } from '../model/icons';
import type { Action, Tone } from '../model/screens';

export const toneColors: Record<Tone, string> = {
  neutral: 'gray',
  primary: 'indigo',
  success: 'green',
  warning: 'yellow',
  danger: 'red',
};

const builtInIcons = new Map<string, Icon>([
  ['add', IconPlus],
  ['view', IconEye],
  ['edit', IconPencil],
  ['duplicate', IconCopy],
  ['publish', IconWorldUpload],
  ['unpublish', IconWorldOff],
  ['delete', IconTrash],
]);

export function iconOf(action: Action): Icon {
  const named = iconNamed(action.icon);
  const isKnown = named !== iconNamed(undefined) || action.icon === 'file-text';
  return isKnown ? named : (builtInIcons.get(action.name) ?? IconBolt);
}

/** A plain "Add" does not say what is added, so it gets the type's name. Any other label is shown as it is. */
export function labelOf(type: ContentType, action: Action): string {
  if (action.name !== 'add' || action.label !== t('Add')) return action.label;
  return type.form ? t('Fill in the form') : t('New {label}', { label: type.label });
}
