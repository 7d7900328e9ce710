import { Stack } from '@mantine/core';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import { fieldErrorsOf, messageAt, messageOf } from '../api/errors';
import { Notice } from './Notice';

/** State for a short form of text inputs, whose names are the paths of the server's field errors. */
export function useInputs<Values extends Record<string, string>>(initial: Values, error: unknown) {
  const [values, setValues] = useState(initial);
  const input = (name: keyof Values & string) => ({
    name,
    value: values[name],
    error: messageAt(error, name),
    onChange: (change: ChangeEvent<HTMLInputElement> | string | null) => {
      const value = typeof change === 'string' ? change : (change?.currentTarget.value ?? '');
      setValues((current) => ({ ...current, [name]: value }));
    },
  });
  return { values, input };
}

export interface SimpleFormProps<Values> {
  values: Values;
  mutation: { mutate: (values: Values) => void; isPending: boolean; error: unknown };
  children: ReactNode;
}

/** Submits `values`, and shows whatever part of a failure has no input to appear at. */
export function SimpleForm<Values extends object>({ values, mutation, children }: SimpleFormProps<Values>) {
  const fieldErrors = fieldErrorsOf(mutation.error);
  const unplaced = fieldErrors.filter((error) => !(error.path in values)).map((error) => error.message);
  const failure = mutation.error && fieldErrors.length === 0 ? messageOf(mutation.error) : unplaced.join(' ');

  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!mutation.isPending) mutation.mutate(values);
      }}
    >
      <Stack gap="md">
        {failure && <Notice tone="error">{failure}</Notice>}
        {children}
      </Stack>
    </form>
  );
}
