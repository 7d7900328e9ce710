import { Button, Group, Modal, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import { t } from '../i18n/t';
import { BusyButton } from '../ui/BusyButton';
import { notifyFailure } from '../ui/notify';
import { PasswordField } from '../ui/PasswordField';
import { SimpleForm, useInputs } from '../ui/SimpleForm';
import { signIn, signOut, useUser } from './auth';
import { signInRenewal } from './renewal';

const aboveOtherDialogs = 350;

export function RenewSignInDialog() {
  const needed = useSyncExternalStore(signInRenewal.subscribe, signInRenewal.isNeeded);
  return (
    <Modal
      opened={needed}
      onClose={() => {}}
      withCloseButton={false}
      title={t('Sign in again')}
      size={400}
      zIndex={aboveOtherDialogs}
    >
      <RenewForm />
    </Modal>
  );
}

function RenewForm() {
  const submit = useMutation({ mutationFn: signIn, onSuccess: signInRenewal.finish });
  const { values, input } = useInputs({ email: useUser().email, password: '' }, submit.error);

  return (
    <SimpleForm values={values} mutation={submit}>
      <Text size="sm" c="dimmed">
        {t('Your sign-in has expired. Everything you typed is still here, and you will carry on where you were.')}
      </Text>
      <TextInput label={t('Email')} autoComplete="username" readOnly variant="filled" {...input('email')} />
      {/* The last attribute keeps Escape from closing a dialog underneath. */}
      <PasswordField label={t('Password')} {...input('password')} data-autofocus data-mantine-stop-propagation />
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={() => signOut().catch(notifyFailure)}>
          {t('Sign out')}
        </Button>
        <BusyButton type="submit" loading={submit.isPending}>
          {t('Sign in')}
        </BusyButton>
      </Group>
    </SimpleForm>
  );
}
