import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { t } from '../i18n/t';
import { BusyButton } from '../ui/BusyButton';
import { PasswordField } from '../ui/PasswordField';
import { SimpleForm, useInputs } from '../ui/SimpleForm';
import { signIn } from './auth';
import { WelcomeLayout } from './WelcomeLayout';

export function SignInPage() {
  const submit = useMutation({ mutationFn: signIn });
  const { values, input } = useInputs({ email: '', password: '' }, submit.error);

  return (
    <WelcomeLayout title={t('Sign in')} lead={t('Enter your email and password to continue.')}>
      <SimpleForm values={values} mutation={submit}>
        <TextInput label={t('Email')} type="email" autoComplete="username" autoFocus {...input('email')} />
        <PasswordField label={t('Password')} {...input('password')} />
        <BusyButton type="submit" loading={submit.isPending} mt={4}>
          {t('Sign in')}
        </BusyButton>
      </SimpleForm>
    </WelcomeLayout>
  );
}
