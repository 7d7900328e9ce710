import { PasswordInput, type PasswordInputProps } from '@mantine/core';

export function PasswordField(props: PasswordInputProps) {
  return <PasswordInput autoComplete="current-password" aria-invalid={Boolean(props.error)} {...props} />;
}

export function NewPasswordField(props: PasswordInputProps) {
  return (
    <PasswordField autoComplete="new-password" description={!props.error && 'At least 12 characters.'} {...props} />
  );
}
