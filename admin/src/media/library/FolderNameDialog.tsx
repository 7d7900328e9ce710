import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { refreshContent } from '../../entries/entryApi';
import { t } from '../../i18n/t';
import { FormDialog } from '../../ui/dialogs';
import { useInputs } from '../../ui/SimpleForm';

interface FolderNameDialogProps {
  title: string;
  action: string;
  name?: string;
  onSave: (name: string) => Promise<unknown>;
  onClose: () => void;
}

export function FolderNameDialog({ name = '', onSave, ...dialog }: FolderNameDialogProps) {
  const save = useMutation({
    mutationFn: (typed: { name: string }) => onSave(typed.name.trim()).then(refreshContent),
    onSuccess: dialog.onClose,
  });
  const { values, input } = useInputs({ name }, save.error);
  return (
    <FormDialog {...dialog} values={values} mutation={save}>
      <TextInput {...input('name')} label={t('Name')} required data-autofocus />
    </FormDialog>
  );
}
