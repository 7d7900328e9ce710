import { Menu } from '@mantine/core';
import { type EditorEvent, useEditor } from '@portabletext/editor';
import { use } from 'react';
import { t } from '../../i18n/t';
import { SurroundingsContext } from '../editor/context';
import { hasMergedCells, splitMergedCells } from '../editor/mergedCells';
import { tableAt } from '../editor/table';
import { useSelected, useSend } from './Tool';
import { ToolMenu } from './ToolMenu';

const changes = [
  { label: t('Add a row above'), type: 'custom.insert.row', position: 'before' },
  { label: t('Add a row below'), type: 'custom.insert.row', position: 'after' },
  { label: t('Add a column before'), type: 'custom.insert.column', position: 'before' },
  { label: t('Add a column after'), type: 'custom.insert.column', position: 'after' },
  { label: t('Remove this row'), type: 'custom.unset.row' },
  { label: t('Remove this column'), type: 'custom.unset.column' },
] as const;

/** For the table that the caret is in. */
export function TableMenu() {
  const editor = useEditor();
  const { edit } = use(SurroundingsContext);
  const send = useSend();
  const table = useSelected((snapshot) => tableAt(snapshot, snapshot.context.selection?.focus.path)) ?? {};
  const tablePath = [{ _key: String(table._key) }];
  const hasHeader = Number(table.headerRows) > 0;
  // Rows and columns are counted by their cells, which merged ones would put out of step.
  const isMerged = hasMergedCells(table);

  function atCaret(event: { type: `custom.${string}`; position?: string }) {
    send({ ...event, at: editor.getSnapshot().context.selection?.focus.path } satisfies EditorEvent);
  }

  return (
    <ToolMenu text={t('Table')}>
      {isMerged && (
        <Menu.Item
          onClick={() => send({ type: 'block.set', at: tablePath, props: { rows: splitMergedCells(table) } })}
        >
          {t('Split merged cells')}
        </Menu.Item>
      )}
      {changes.map(({ label, ...event }) => (
        <Menu.Item key={label} disabled={isMerged} onClick={() => atCaret(event)}>
          {label}
        </Menu.Item>
      ))}
      <Menu.Divider />
      <Menu.Item onClick={() => send({ type: 'block.set', at: tablePath, props: { headerRows: hasHeader ? 0 : 1 } })}>
        {hasHeader ? t('Make the header an ordinary row') : t('Make the first row a header')}
      </Menu.Item>
      <Menu.Item onClick={() => edit?.({ stored: { _type: 'image' } })}>{t('Insert an image')}</Menu.Item>
      <Menu.Item c="var(--mantine-color-error)" onClick={() => atCaret({ type: 'custom.unset.table' })}>
        {t('Remove the table')}
      </Menu.Item>
    </ToolMenu>
  );
}
