import { Button, Group, Stack, Text } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useState } from 'react';
import { EntryActions } from '../actions/EntryActions';
import { ListActions } from '../actions/ListActions';
import { t } from '../i18n/t';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/dialogs';
import type { EntryEditorModel } from './useEntryEditor';

/** The editor has buttons of its own for these, which know about its unsaved changes. */
const drawnByEditor = ['view', 'publish', 'unpublish', 'delete'];

interface EditorActionsProps {
  type: ContentType;
  editor: EntryEditorModel;
  position: 'top' | 'footer';
}

/** The type's actions. They work on the stored entry, so with unsaved changes they first offer to save. */
export function EditorActions({ type, editor, position }: EditorActionsProps) {
  const [question, setQuestion] = useState<{ answer: (goesOn: boolean) => void }>();
  const { entry, session } = editor;
  const { screens } = session;
  const unsaved = editor.changed.length > 0;
  if (!entry) return !type.singleton && <ListActions type={type} screens={screens} position={position} scope="ADD" />;

  async function beforeRun() {
    const goesOn = !unsaved || (await new Promise<boolean>((answer) => setQuestion({ answer })));
    setQuestion(undefined);
    if (goesOn) editor.expectAction();
    return goesOn;
  }

  return (
    <>
      <EntryActions {...{ type, screens, entry, position, unsaved, beforeRun }} scope="EDIT" except={drawnByEditor} />
      {question && <SaveFirstDialog editor={editor} onAnswer={question.answer} />}
    </>
  );
}

function SaveFirstDialog({ editor, onAnswer }: { editor: EntryEditorModel; onAnswer: (goesOn: boolean) => void }) {
  const isSaving = editor.running !== undefined;
  return (
    <Dialog title={t('Save your changes first?')} onClose={() => onAnswer(false)}>
      <Stack gap="md">
        <Text size="sm">
          {t('This action works on the saved entry. Changes that you do not save stay in the form.')}
        </Text>
        <Group justify="flex-end" gap="xs" mt={4}>
          <Button variant="default" onClick={() => onAnswer(true)}>
            {t('Continue without saving')}
          </Button>
          <BusyButton data-autofocus loading={isSaving} onClick={() => isSaving || editor.save().then(onAnswer)}>
            {t('Save and continue')}
          </BusyButton>
        </Group>
      </Stack>
    </Dialog>
  );
}
