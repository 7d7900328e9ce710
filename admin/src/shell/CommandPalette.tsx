import { Box, Loader, Modal, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type KeyboardEvent, useState } from 'react';
import { t } from '../i18n/t';
import { hueStyle } from '../model/hues';
import { useReturnFocus } from '../ui/useReturnFocus';
import classes from './CommandPalette.module.css';
import { Key } from './Key';
import type { Command } from './offeredCommands';
import { useCommands } from './useCommands';

interface CommandsProps {
  onShowShortcuts: () => void;
  onClose: () => void;
}

export function CommandPalette({ opened, onShowShortcuts, onClose }: CommandsProps & { opened: boolean }) {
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
      <Modal.Content aria-label={t('Command palette')} radius={10}>
        <Commands onShowShortcuts={onShowShortcuts} onClose={onClose} />
      </Modal.Content>
    </Modal.Root>
  );
}

const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
const listId = 'commands';
const optionId = (command: Command) => `command:${command.key}`;
const keepInView = (option: HTMLElement | null) => void option?.scrollIntoView({ block: 'nearest' });

function Commands({ onShowShortcuts, onClose }: CommandsProps) {
  const [text, setText] = useState('');
  const [chosenKey, setChosenKey] = useState<string>();
  useReturnFocus();
  const { groups, searching, error } = useCommands(text, onShowShortcuts);
  const commands = groups.flatMap((group) => group.commands);
  const active = commands.find((command) => command.key === chosenKey) ?? commands[0];

  function run(command: Command) {
    onClose();
    command.run();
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
        aria-label={t('Search or jump to')}
        aria-controls={listId}
        aria-expanded={commands.length > 0}
        aria-activedescendant={active && optionId(active)}
        placeholder={t('Search entries, pages and actions')}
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
      <Box id={listId} role="listbox" aria-label={t('Results')} className={classes.options} hidden={!active}>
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
          {error?.message ?? (searching ? t('Searching…') : t('Nothing matches.'))}
        </Text>
      )}
      <div className={classes.keys} aria-hidden>
        <span>
          <Key name="↑" /> <Key name="↓" /> {t('Go up or down')}
        </span>
        <span>
          <Key name="↵" /> {t('Confirm')}
        </span>
        <span>
          <Key name="Escape" /> {t('Close')}
        </span>
      </div>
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
      <span className={classes.icon} style={command.hue ? hueStyle(command.hue) : undefined}>
        {command.picture ?? <command.icon size={17} aria-hidden />}
      </span>
      <Box flex={1} miw={0}>
        <Text size="sm" lh={1.35} truncate>
          {command.label}
        </Text>
        {command.detail && (
          <Text size="xs" lh={1.35} c="dimmed" truncate>
            {command.detail}
          </Text>
        )}
      </Box>
      <Text size="xs" c="dimmed" maw="35%" truncate>
        {command.hint}
      </Text>
    </Box>
  );
}
