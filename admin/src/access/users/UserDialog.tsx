import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { t } from '../../i18n/t';
import { updateSignedInUser, useUser } from '../../session/auth';
import { FormDialog } from '../../ui/dialogs';
import { notifySuccess } from '../../ui/notify';
import { NewPasswordField } from '../../ui/PasswordField';
import { useInputs } from '../../ui/SimpleForm';
import { type Account, createUser, type Role, type User, updateUser } from '../accessApi';
import { RoleSelect } from '../RoleSelect';

export function UserDialog({ user, roles, onClose }: { user?: User; roles: Role[]; onClose: () => void }) {
  const me = useUser();
  const submit = useMutation({
    mutationFn: (account: Account) =>
      user ? updateUser(user.id, { ...account, password: account.password || undefined }) : createUser(account),
    onSuccess: (_, { name, email, role }) => {
      if (user) updateSignedInUser({ id: user.id, name, email });
      // One's own role decides what every page offers.
      if (user?.id === me.id && role !== user.role) window.location.reload();
      notifySuccess(user ? t('User saved') : t('User created'));
      onClose();
    },
  });
  const initial = { name: user?.name ?? '', email: user?.email ?? '', role: user?.role ?? 'editor', password: '' };
  const { values, input } = useInputs(initial, submit.error);

  return (
    <FormDialog
      title={user ? t('Edit {name}', { name: user.name }) : t('New user')}
      action={user ? t('Save') : t('Create user')}
      values={values}
      mutation={submit}
      onClose={onClose}
    >
      <TextInput label={t('Name')} autoComplete="off" data-autofocus {...input('name')} />
      <TextInput label={t('Email')} type="email" autoComplete="off" {...input('email')} />
      <RoleSelect roles={roles} {...input('role')} />
      <NewPasswordField
        label={user ? t('New password') : t('Password')}
        {...(user && { placeholder: t('Leave empty to keep the current one') })}
        {...input('password')}
      />
    </FormDialog>
  );
}
