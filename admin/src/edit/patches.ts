import type { FormDefinition, Locale } from '@platform-cms/core';
import { isEditedIn } from '../fields/localizedValues';
import { changedFields } from '../fields/sameness';
import type { Patch } from './editApi';
import type { EditorState } from './editorState';
import type { Refusal } from './errorPaths';
import { toInput } from './input';

/** Each language whose own values have unsaved edits, with the fields that hold them. */
export function editedLanguages(form: FormDefinition, { saved, values }: EditorState, locales: Locale[]) {
  const changed = changedFields(form, saved, values);
  return locales
    .map((locale, index) => ({
      locale,
      index,
      fields: changed.filter((field) => isEditedIn(index, saved, values, { field, objects: form.objects })),
    }))
    .filter(({ fields }) => fields.length > 0);
}

/**
 * What a save has to send, and a refusal for each value that cannot be sent. A mutation writes one locale,
 * so there is a patch for each edited language. The first also carries whatever the languages share.
 * A copy starts as its source does, so it too needs only what was changed.
 */
export function patchesOf(
  form: FormDefinition,
  state: EditorState,
  locales: Locale[],
  leftOut: string[] = [],
  isCopy = false,
) {
  const changed = state.entry || isCopy ? changedFields(form, state.saved, state.values) : form.fields;
  const edited = editedLanguages(form, state, locales);
  const steps = edited.length > 0 ? edited : locales.slice(0, 1).map((locale) => ({ locale, index: 0, fields: [] }));
  const refusals = new Map<string, Refusal>();

  const patches = steps.map(({ locale, index, fields }, step): Patch => {
    const input = toInput(step === 0 ? changed : fields, state.values, form.objects, index, leftOut);
    for (const refusal of input.refusals) refusals.set(`${refusal.path} ${refusal.locale}`, refusal);
    return { locale: locale.code, data: input.data };
  });
  return { patches, refusals: [...refusals.values()] };
}
