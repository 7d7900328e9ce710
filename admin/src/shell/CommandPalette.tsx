import { Box, Loader, Modal, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import { type KeyboardEvent, useState } from 'react';
import { useReturnFocus } from '../ui/useReturnFocus';
import classes from './CommandPalette.module.css';
import { type Command, useCommands } from './useCommands';

export function CommandPalette({ opened, onClose }: { opened: boolean; onClose: () => void }) {
  return (
    <Modal.Root
      opened={opened}
      onClose={onClose}
      returnFocus={false}
      size={580}
      yOffset="12vh"
      transitionProps={{ duration: 0 }}
    >
      <Modal.Overlay backgroundOpacity={0.45} />
      <Modal.Content aria-label="Command palette" radius={10}>
        <Commands onClose={onClose} />
      </Modal.Content>
    </Modal.Root>
  );
}

const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
const listId = 'commands';
const optionId = (command: Command) => `command:${command.key}`;
const keepInView = (option: HTMLElement | null) => void option?.scrollIntoView({ block: 'nearest' });

function Commands({ onClose }: { onClose: () => void }) {
  const [text, setText] = useState('');
  const [chosenKey, setChosenKey] = useState<string>();
  const navigate = useNavigate();
  useReturnFocus();
  const { groups, searching, error } = useCommands(text);
  const commands = groups.flatMap((group) => group.commands);
  const active = commands.find((command) => command.key === chosenKey) ?? commands[0];

  function run(command: Command) {
    onClose();
    void navigate(command.link);
  }

  function handleKey(event: KeyboardEvent) {
    const step = steps[event.key];
    if (!active || event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) setChosenKey(commands.at((commands.indexOf(active) + step) % commands.length)?.key);
    else run(active);
  }

  return (
    <>
      <TextInput
        role="combobox"
        aria-label="Search or jump to"
        aria-controls={listId}
        aria-expanded={commands.length > 0}
        aria-activedescendant={active && optionId(active)}
        placeholder="Search entries, or jump to a page"
        autoComplete="off"
        variant="unstyled"
        size="lg"
        className={classes.search}
        leftSection={searching ? <Loader size={16} /> : <IconSearch size={18} />}
        value={text}
        onChange={(event) => {
          setText(event.currentTarget.value);
          setChosenKey(undefined);
        }}
        onKeyDown={handleKey}
        // Mantine moves the focus a moment later, by when a quick typist is past the first letters.
        autoFocus
        data-autofocus
      />
      <Box id={listId} role="listbox" aria-label="Results" className={classes.options} hidden={!active}>
        {groups.map((group) => (
          <Box key={group.label} role="group" aria-label={group.label}>
            <div className={classes.group} aria-hidden>
              {group.label}
            </div>
            {group.commands.map((command) => (
              <Option key={command.key} command={command} active={command === active} onRun={() => run(command)} />
            ))}
          </Box>
        ))}
      </Box>
      {(error || !active) && (
        <Text role="status" size="sm" c="dimmed" ta="center" p="lg">
          {error?.message ?? (searching ? 'Searching…' : 'Nothing matches.')}
        </Text>
      )}
    </>
  );
}

function Option({ command, active, onRun }: { command: Command; active: boolean; onRun: () => void }) {
  return (
    <Box
      ref={active ? keepInView : undefined}
      id={optionId(command)}
      role="option"
      aria-selected={active}
      className={classes.option}
      onClick={onRun}
    >
      <command.icon size={17} opacity={0.7} aria-hidden />
      <Text size="sm" flex={1} truncate>
        {command.label}
      </Text>
      <Text size="xs" c="dimmed">
        {command.hint}
      </Text>
    </Box>
  );
}
