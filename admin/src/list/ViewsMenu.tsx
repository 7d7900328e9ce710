import { Button, Group, Menu, Text, TextInput } from '@mantine/core';
import { IconBookmark, IconCheck, IconPlus, IconTrash } from '@tabler/icons-react';
import { type SubmitEvent, useRef, useState } from 'react';
import { type ContentSearch, useContentSearch } from '../app/contentSearch';
import { t } from '../i18n/t';
import { Dialog } from '../ui/dialogs';
import { isSameView, type SavedView, viewOf } from './listPreferences';
import { ToolButton } from './ToolButton';

interface ViewsMenuProps {
  views: SavedView[];
  onStore: (views: SavedView[]) => void;
  onOpen: (search: ContentSearch) => void;
}

/** The user's own named combinations of layout, search, filters and order. */
export function ViewsMenu({ views, onStore, onOpen }: ViewsMenuProps) {
  const search = useContentSearch();
  const [naming, setNaming] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const current = views.find((view) => isSameView(view.search, search));
  const without = (name: string) => views.filter((view) => view.name !== name);

  function askForName() {
    // The dialog hands the focus back to whatever had it, and the menu's item is about to go.
    button.current?.focus();
    setNaming(true);
  }

  function save(name: string) {
    onStore(
      [...without(name), { name, search: viewOf(search) }].sort((one, other) => one.name.localeCompare(other.name)),
    );
    setNaming(false);
  }

  return (
    <>
      <Menu position="bottom-end" width={260} returnFocus={!naming}>
        <Menu.Target>
          <ToolButton ref={button} icon={IconBookmark} label={current?.name ?? t('Views')} active={Boolean(current)} />
        </Menu.Target>
        <Menu.Dropdown mah="60dvh" style={{ overflowY: 'auto' }}>
          {views.map((view) => (
            <Menu.Item
              key={view.name}
              aria-current={view === current}
              rightSection={view === current && <IconCheck size={15} />}
              onClick={() => onOpen(view.search)}
            >
              <Text span inherit lineClamp={1} style={{ overflowWrap: 'anywhere' }}>
                {view.name}
              </Text>
            </Menu.Item>
          ))}
          {views.length > 0 && <Menu.Divider />}
          {current ? (
            <Menu.Item leftSection={<IconTrash size={15} />} onClick={() => onStore(without(current.name))}>
              {t('Delete this view')}
            </Menu.Item>
          ) : (
            <Menu.Item leftSection={<IconPlus size={15} />} onClick={askForName}>
              {t('Save this view')}
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {naming && <NameDialog taken={views.map(({ name }) => name)} onSave={save} onClose={() => setNaming(false)} />}
    </>
  );
}

function NameDialog({
  taken,
  onSave,
  onClose,
}: {
  taken: string[];
  onSave: (name: string) => void;
  onClose: () => void;
}) {
  const [typed, setTyped] = useState('');
  const name = typed.trim();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (name) onSave(name);
  }

  return (
    <Dialog title={t('Save this view')} onClose={onClose}>
      <form onSubmit={submit}>
        <TextInput
          label={t('Name')}
          description={t('Keeps the layout, search, filters and order. Only you see it.')}
          maxLength={60}
          data-autofocus
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        <Group justify="flex-end" gap="xs" mt="lg">
          <Button variant="default" onClick={onClose}>
            {t('Cancel')}
          </Button>
          <Button type="submit" disabled={!name}>
            {taken.includes(name) ? t('Replace view') : t('Save view')}
          </Button>
        </Group>
      </form>
    </Dialog>
  );
}
