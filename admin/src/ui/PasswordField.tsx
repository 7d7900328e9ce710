import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import { t } from '../i18n/t';

export function PasswordField(props: PasswordInputProps) {
  return <PasswordInput autoComplete="current-password" aria-invalid={Boolean(props.error)} {...props} />;
}

export function NewPasswordField(props: PasswordInputProps) {
  return (
    <PasswordField autoComplete="new-password" description={!props.error && t('At least 12 characters.')} {...props} />
  );
}
