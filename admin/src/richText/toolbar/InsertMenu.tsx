import { Menu } from '@mantine/core';
import { IconPhoto, IconSeparatorHorizontal, IconTable } from '@tabler/icons-react';
import { createElement, use } from 'react';
import { t } from '../../i18n/t';
import { iconNamed } from '../../model/icons';
import { hasDialog, SurroundingsContext } from '../editor/context';
import { box } from '../editor/editorValue';
import { table } from '../editor/table';
import { useSend } from './Tool';
import { ToolMenu } from './ToolMenu';

export function InsertMenu({ embeds }: { embeds: string[] }) {
  const { objects, edit } = use(SurroundingsContext);
  const send = useSend();
  const forms = embeds.flatMap((name) => objects[name] ?? []);

  function insert(_type: string) {
    if (hasDialog({ _type }, objects)) edit?.({ stored: { _type } });
    else send({ type: 'insert.block', block: box({ _type }), placement: 'auto' });
  }

  const insertTable = () =>
    send({ type: 'insert.block', block: table.createBlock({ headerRows: 1 }), placement: 'auto', select: 'start' });

  return (
    <ToolMenu text={t('Insert')}>
      <Menu.Item leftSection={<IconPhoto size={16} />} onClick={() => insert('image')}>
        {t('Image')}
      </Menu.Item>
      <Menu.Item leftSection={<IconTable size={16} />} onClick={insertTable}>
        {t('Table')}
      </Menu.Item>
      <Menu.Item leftSection={<IconSeparatorHorizontal size={16} />} onClick={() => insert('horizontal-rule')}>
        {t('Dividing line')}
      </Menu.Item>
      {forms.length > 0 && <Menu.Divider />}
      {forms.map(({ name, label, icon }) => (
        <Menu.Item key={name} leftSection={createElement(iconNamed(icon), { size: 16 })} onClick={() => insert(name)}>
          {label}
        </Menu.Item>
      ))}
    </ToolMenu>
  );
}
