import { useMutation } from '@tanstack/react-query';
import { FormDialog } from '../ui/dialogs';
import { notifySuccess } from '../ui/notify';
import { NewPasswordField, PasswordField } from '../ui/PasswordField';
import { useInputs } from '../ui/SimpleForm';
import { changePassword } from './auth';

export function ChangePasswordDialog({ onClose }: { onClose: () => void }) {
  const submit = useMutation({
    mutationFn: changePassword,
    onSuccess: () => {
      notifySuccess('Password changed');
      onClose();
    },
  });
  const { values, input } = useInputs({ currentPassword: '', newPassword: '' }, submit.error);

  return (
    <FormDialog title="Change password" action="Change password" values={values} mutation={submit} onClose={onClose}>
      <PasswordField label="Current password" data-autofocus {...input('currentPassword')} />
      <NewPasswordField label="New password" {...input('newPassword')} />
    </FormDialog>
  );
}
