import { Text } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useMutation } from '@tanstack/react-query';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { useLocales } from '../languages/useLanguage';
import { FormDialog } from '../ui/dialogs';
import { Notice } from '../ui/Notice';
import { notifySuccess } from '../ui/notify';

interface RevertDialogProps {
  type: ContentType;
  editor: EntryEditorModel;
  version: number;
  onReverted: () => void;
  onClose: () => void;
}

export function RevertDialog({ type, editor, version, onReverted, onClose }: RevertDialogProps) {
  const languages = useLocales(type).length > 1 ? ', in every language,' : '';
  const revert = useMutation({
    mutationFn: (_: object) => editor.revert(version),
    onSuccess() {
      notifySuccess(`Reverted to version ${version}`);
      onReverted();
    },
  });

  return (
    <FormDialog
      title={`Revert to version ${version}?`}
      action="Revert"
      values={{}}
      mutation={revert}
      onClose={onClose}
    >
      <Text size="sm">
        Its content{languages} becomes {type.drafts ? 'a new draft' : 'a new version, which is live at once'}. The
        versions in between stay in the history.
      </Text>
      {editor.changed.length > 0 && <Notice tone="warning">Your unsaved changes will be lost.</Notice>}
    </FormDialog>
  );
}
