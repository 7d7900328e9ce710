import { Menu, Text } from '@mantine/core';
import { getActiveStyle } from '@portabletext/editor/selectors';
import { t } from '../../i18n/t';
import { codeStyle } from '../editor/editorValue';
import { styleKeys } from '../editor/Shortcuts';
import { useSelected, useSend } from './Tool';
import { ToolMenu } from './ToolMenu';

const labels = new Map([
  ['normal', t('Paragraph')],
  ...[1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, t('Heading {level}', { level })] as const),
  ['blockquote', t('Quote')],
  [codeStyle, t('Code block')],
]);

const keysByStyle = new Map(Object.entries(styleKeys).map(([style, { keys }]) => [style, keys.join('+')]));

export function StyleMenu() {
  const send = useSend();
  const active = useSelected(getActiveStyle) ?? 'normal';
  const text = labels.get(active) ?? active;
  return (
    <ToolMenu text={text} label={t('Style: {style}', { style: text })} width={108}>
      {[...labels].map(([style, label]) => (
        <Menu.Item
          key={style}
          fw={style === active ? 600 : undefined}
          rightSection={
            <Text span size="xs" c="dimmed" ml="md" aria-hidden>
              {keysByStyle.get(style)}
            </Text>
          }
          onClick={() => send({ type: 'style.add', style })}
        >
          {label}
        </Menu.Item>
      ))}
    </ToolMenu>
  );
}
