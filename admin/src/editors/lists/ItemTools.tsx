import { ActionIcon } from '@mantine/core';
import type { FieldStore, ObjectForm } from '@platform-cms/core';
import { IconCopy, IconPlus } from '@tabler/icons-react';
import { use } from 'react';
import { t } from '../../i18n/t';
import { BlockPicker } from '../blocks/BlockPicker';
import { EntryContext } from '../EntryContext';
import { unfoldAndShow } from './folding';
import classes from './lists.module.css';

interface ItemToolsProps {
  list: FieldStore;
  item: FieldStore;
  name: string;
  types: ObjectForm[];
}

/** Only the server knows what such a block holds, so nothing around it can be copied here. */
function holdsUnknownBlock(field: FieldStore): boolean {
  const { present, object, children } = field.get();
  return (Boolean(field.definition.blocks) && !field.isList && present && !object) || children.some(holdsUnknownBlock);
}

/** The buttons that add a block above an item, and a copy of it below. */
export function ItemTools({ list, item, name, types }: ItemToolsProps) {
  const { duplicate } = use(EntryContext);
  const addAbove = (type: string) => unfoldAndShow(list.insert({ _type: type }, list.get().children.indexOf(item)));
  return (
    <>
      <BlockPicker types={types} onPick={addAbove}>
        {(button) => (
          <ActionIcon
            {...button}
            size={24}
            className={classes.inserter}
            aria-label={t('Add above {name}', { name })}
            title={t('Add above')}
          >
            <IconPlus size={14} />
          </ActionIcon>
        )}
      </BlockPicker>
      {duplicate && !holdsUnknownBlock(item) && (
        <ActionIcon
          className={classes.quiet}
          aria-label={t('Duplicate {name}', { name })}
          title={t('Duplicate')}
          onClick={() => unfoldAndShow(duplicate(list, item))}
        >
          <IconCopy size={14} />
        </ActionIcon>
      )}
    </>
  );
}
