import { useMutation } from '@tanstack/react-query';
import { t } from '../i18n/t';
import { FormDialog } from '../ui/dialogs';
import { notifySuccess } from '../ui/notify';
import { NewPasswordField, PasswordField } from '../ui/PasswordField';
import { useInputs } from '../ui/SimpleForm';
import { changePassword } from './auth';

export function ChangePasswordDialog({ onClose }: { onClose: () => void }) {
  const submit = useMutation({
    mutationFn: changePassword,
    onSuccess: () => {
      notifySuccess(t('Password changed'));
      onClose();
    },
  });
  const { values, input } = useInputs({ currentPassword: '', newPassword: '' }, submit.error);

  return (
    <FormDialog
      title={t('Change password')}
      action={t('Change password')}
      values={values}
      mutation={submit}
      onClose={onClose}
    >
      <PasswordField label={t('Current password')} data-autofocus {...input('currentPassword')} />
      <NewPasswordField label={t('New password')} {...input('newPassword')} />
    </FormDialog>
  );
}
