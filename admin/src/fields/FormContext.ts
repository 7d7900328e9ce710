import type { Form } from '@platform-cms/core';
import { createContext, use } from 'react';

interface FormState {
  objects: Form['objects'];
  readOnly: boolean;
  /** Absent until the entry is first saved. */
  entryId?: string;
  /** Messages by path. */
  errors: ReadonlyMap<string, string>;
  /** Forgets the errors whose paths match, once the person has acted on them. */
  dismissErrors: (matches: (path: string) => boolean) => void;
}

export const FormContext = createContext<FormState>({
  objects: {},
  readOnly: false,
  errors: new Map(),
  dismissErrors: () => {},
});

export const useFormState = () => use(FormContext);

export const inputId = (path: string) => `field:${path}`;
