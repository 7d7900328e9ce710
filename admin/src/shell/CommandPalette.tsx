import { Combobox, Group, Loader, Modal, Text, TextInput, useCombobox } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import { useEffect, useState } from 'react';
import classes from './CommandPalette.module.css';
import { useCommands } from './useCommands';

export function CommandPalette({ opened, onClose }: { opened: boolean; onClose: () => void }) {
  return (
    <Modal.Root opened={opened} onClose={onClose} size={580} yOffset="12vh" transitionProps={{ duration: 0 }}>
      <Modal.Overlay backgroundOpacity={0.45} />
      <Modal.Content aria-label="Command palette" radius={10}>
        <Commands onClose={onClose} />
      </Modal.Content>
    </Modal.Root>
  );
}

function Commands({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState('');
  const { groups, searching, error } = useCommands(text);
  const commands = groups.flatMap((group) => group.commands);
  const navigate = useNavigate();
  const combobox = useCombobox({ opened: true, onDropdownClose: (source) => source === 'keyboard' && onClose() });

  const firstKey = commands[0]?.key;
  // The best match is highlighted whenever it may have changed, so that Enter takes it.
  useEffect(() => {
    combobox.selectFirstOption();
  }, [firstKey, text]);

  function run(key: string) {
    const command = commands.find((candidate) => candidate.key === key);
    onClose();
    if (command) void navigate(command.link);
  }

  return (
    <Combobox store={combobox} onOptionSubmit={run} classNames={{ option: classes.option }}>
      <Combobox.EventsTarget withExpandedAttribute>
        <TextInput
          aria-label="Search or jump to"
          placeholder="Search entries, or jump to a page"
          variant="unstyled"
          size="lg"
          classNames={{ root: classes.search, input: classes.input }}
          leftSection={searching ? <Loader size={16} /> : <IconSearch size={18} />}
          value={text}
          onChange={(event) => setText(event.currentTarget.value)}
          data-autofocus
        />
      </Combobox.EventsTarget>
      <Combobox.Options aria-label="Results" className={classes.options}>
        {groups.map((group) => (
          <Combobox.Group key={group.label} label={group.label}>
            {group.commands.map(({ key, label, hint, icon: Icon }) => (
              <Combobox.Option key={key} value={key}>
                <Group gap={10} wrap="nowrap">
                  <Icon size={17} opacity={0.7} aria-hidden />
                  <Text size="sm" flex={1} truncate>
                    {label}
                  </Text>
                  <Text size="xs" c="dimmed">
                    {hint}
                  </Text>
                </Group>
              </Combobox.Option>
            ))}
          </Combobox.Group>
        ))}
      </Combobox.Options>
      {(error || commands.length === 0) && (
        <Text role="status" size="sm" c="dimmed" ta="center" p="lg">
          {error?.message ?? (searching ? 'Searching…' : 'Nothing matches.')}
        </Text>
      )}
    </Combobox>
  );
}
