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

const builtIns = new Map<string, { icon: Icon; english: string; label: string }>(
  Object.entries({
    add: { icon: IconPlus, english: 'Add', label: t('Add') },
    view: { icon: IconEye, english: 'View', label: t('View') },
    edit: { icon: IconPencil, english: 'Edit', label: t('Edit') },
    duplicate: { icon: IconCopy, english: 'Duplicate', label: t('Duplicate') },
    publish: { icon: IconWorldUpload, english: 'Publish', label: t('Publish') },
    unpublish: { icon: IconWorldOff, english: 'Unpublish', label: t('Unpublish') },
    delete: { icon: IconTrash, english: 'Delete', label: t('Delete') },
  }),
);

export function iconOf(action: Action): Icon {
  const named = iconNamed(action.icon);
  const isKnown = named !== iconNamed(undefined) || action.icon === 'file-text';
  return isKnown ? named : (builtIns.get(action.name)?.icon ?? IconBolt);
}

/** The admin has its own words for a built-in action, unless the type's configuration gave it another label. */
export function labelOf(type: ContentType, action: Action): string {
  const builtIn = builtIns.get(action.name);
  if (builtIn?.english !== action.label) return action.label;
  if (action.name !== 'add') return builtIn.label;
  return type.form ? t('Fill in the form') : t('New {label}', { label: type.label });
}
