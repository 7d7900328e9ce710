import { Menu } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { IconArrowDown, IconArrowsSort, IconArrowUp } from '@tabler/icons-react';
import { t } from '../i18n/t';
import { fieldNamed, type TypeModel } from '../model/typeModel';
import { nextSort, type Sorting, updatedKey } from './sorting';
import { ToolButton } from './ToolButton';

export const updatedLabel = (type: ContentType) => (type.form ? t('Received') : t('Updated'));

/** For the layouts that have no column headings to sort by. */
export function SortMenu({ model, sorting: { sort, paths, onSort } }: { model: TypeModel; sorting: Sorting }) {
  const keys = [...paths.keys()].filter((key) => key === updatedKey || model.screens.indexFields.includes(key));
  if (keys.length === 0) return null;

  const arrow = sort?.descending ? (
    <IconArrowDown size={14} role="img" aria-label={t('Descending')} />
  ) : (
    <IconArrowUp size={14} role="img" aria-label={t('Ascending')} />
  );
  return (
    <Menu position="bottom-end" width={220}>
      <Menu.Target>
        <ToolButton icon={IconArrowsSort} label={t('Sort')} />
      </Menu.Target>
      <Menu.Dropdown mah="60dvh" style={{ overflowY: 'auto' }}>
        {keys.map((key) => (
          <Menu.Item key={key} rightSection={sort?.key === key && arrow} onClick={() => onSort(nextSort(sort, key))}>
            {fieldNamed(model, key)?.label ?? updatedLabel(model.type)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
