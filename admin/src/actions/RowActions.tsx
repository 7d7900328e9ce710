import type { ContentType } from '@platform-cms/core';
import { titleOf } from '../entries/entryApi';
import { t } from '../i18n/t';
import type { Screens } from '../model/screens';
import { ActionMenu } from './ActionButtons';
import { useItems } from './items';
import { rowActions } from './offered';
import type { ActedEntry } from './subject';

/** The menu of one entry in a list. */
export function RowActions({ type, screens, entry }: { type: ContentType; screens: Screens; entry: ActedEntry }) {
  const items = useItems(
    rowActions(screens).map((action) => ({ type, action, subject: { kind: 'entry', entry, scope: 'INDEX' } })),
  );
  if (items.length === 0) return null;
  return <ActionMenu items={items} label={t('Actions for {title}', { title: titleOf(type, entry) })} />;
}
