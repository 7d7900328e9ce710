import { ActionIcon } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { FieldStore, ObjectForm } from '@platform-cms/core';
import { IconArrowMoveRight, IconCopy, IconPlus } from '@tabler/icons-react';
import { use } from 'react';
import { t } from '../../i18n/t';
import { BlockPicker } from '../blocks/BlockPicker';
import { EntryContext } from '../EntryContext';
import { unfoldAndShow } from './folding';
import classes from './lists.module.css';
import { MoveItemDialog } from './MoveItemDialog';
import { holdsUnknownBlock } from './moving';

interface ItemToolsProps {
  list: FieldStore;
  item: FieldStore;
  name: string;
  types: ObjectForm[];
  /** The list can take one more item. */
  hasRoom: boolean;
}

/** The buttons that add a block above an item, add a copy of it below, and move it to another list. */
export function ItemTools({ list, item, name, types, hasRoom }: ItemToolsProps) {
  const { duplicate, move } = use(EntryContext);
  const [isMoving, moving] = useDisclosure();
  const addAbove = (type: string) => unfoldAndShow(list.insert({ _type: type }, list.get().children.indexOf(item)));
  return (
    <>
      {hasRoom && (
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
      )}
      {duplicate && hasRoom && !holdsUnknownBlock(item) && (
        <ActionIcon
          className={classes.quiet}
          aria-label={t('Duplicate {name}', { name })}
          title={t('Duplicate')}
          onClick={() => unfoldAndShow(duplicate(list, item))}
        >
          <IconCopy size={14} />
        </ActionIcon>
      )}
      {move && (
        <ActionIcon
          className={classes.quiet}
          aria-label={t('Move {name} to…', { name })}
          aria-haspopup="dialog"
          title={t('Move to…')}
          onClick={moving.open}
        >
          <IconArrowMoveRight size={15} />
        </ActionIcon>
      )}
      {move && isMoving && (
        <MoveItemDialog
          item={item}
          name={name}
          onPick={(to) => unfoldAndShow(move(item, to))}
          onClose={moving.close}
        />
      )}
    </>
  );
}
