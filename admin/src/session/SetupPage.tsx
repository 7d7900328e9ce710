import { TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Navigate, useLocation } from '@tanstack/react-router';
import { t } from '../i18n/t';
import { BusyButton } from '../ui/BusyButton';
import { NewPasswordField } from '../ui/PasswordField';
import { SimpleForm, useInputs } from '../ui/SimpleForm';
import { Loaded } from '../ui/states';
import { sessionQuery, setUp } from './auth';
import { WelcomeLayout } from './WelcomeLayout';

export function SetupPage() {
  // The token is in the fragment, which browsers never send, so it stays out of server and proxy logs.
  const token = useLocation({ select: (location) => new URLSearchParams(location.hash).get('token') });

  return (
    <Loaded query={useQuery(sessionQuery)}>
      {({ setupNeeded }) => {
        if (!setupNeeded) return <Navigate to="/" replace />;
        if (token) return <SetupForm token={token} />;
        return (
          <WelcomeLayout
            title={t('Open your set-up link')}
            lead={t(
              'There are no users yet. When the server started, it printed a one-time link that creates the first administrator. Open that link to continue.',
            )}
          />
        );
      }}
    </Loaded>
  );
}

function SetupForm({ token }: { token: string }) {
  const submit = useMutation({
    mutationFn: (account: { name: string; email: string; password: string }) => setUp({ ...account, token }),
  });
  const { values, input } = useInputs({ name: '', email: '', password: '' }, submit.error);

  return (
    <WelcomeLayout
      title={t('Create the first administrator')}
      lead={t('This account manages all content, users and keys.')}
    >
      <SimpleForm values={values} mutation={submit}>
        <TextInput label={t('Name')} autoComplete="name" autoFocus {...input('name')} />
        <TextInput label={t('Email')} type="email" autoComplete="username" {...input('email')} />
        <NewPasswordField label={t('Password')} {...input('password')} />
        <BusyButton type="submit" loading={submit.isPending} mt={4}>
          {t('Create administrator')}
        </BusyButton>
      </SimpleForm>
    </WelcomeLayout>
  );
}
