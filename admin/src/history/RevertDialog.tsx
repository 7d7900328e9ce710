import { Text } from '@mantine/core';
import type { ContentType } from '@platform-cms/core';
import { useMutation } from '@tanstack/react-query';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { t } from '../i18n/t';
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
  const hasLanguages = useLocales(type).length > 1;
  const revert = useMutation({
    mutationFn: (_: object) => editor.revert(version),
    onSuccess() {
      notifySuccess(t('Reverted to version {version}', { version }));
      onReverted();
    },
  });

  return (
    <FormDialog
      title={t('Revert to version {version}?', { version })}
      action={t('Revert')}
      values={{}}
      mutation={revert}
      onClose={onClose}
    >
      <Text size="sm">
        {type.drafts
          ? t('Its content becomes a new draft.')
          : t('Its content becomes a new version, which is live at once.')}{' '}
        {hasLanguages && t('This applies to every language.')} {t('The versions in between stay in the history.')}
      </Text>
      {editor.changed.length > 0 && <Notice tone="warning">{t('Your unsaved changes will be lost.')}</Notice>}
    </FormDialog>
  );
}
