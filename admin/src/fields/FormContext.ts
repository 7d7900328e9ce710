import type { Form, Locale } from '@platform-cms/core';
import { createContext, use } from 'react';

/** The language that a form shows, as a position in `locales`. */
export interface Language {
  locales: Locale[];
  index: number;
}

interface FormState {
  /** Absent when there is no choice of language, and inside a value that is localised as a whole. */
  language?: Language;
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
