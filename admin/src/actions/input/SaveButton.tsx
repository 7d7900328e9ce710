import { useHotkeys } from '@mantine/hooks';
import type { FormStore } from '@platform-cms/core';
import { useStore } from '@platform-cms/react';
import { t } from '../../i18n/t';
import { BusyButton } from '../../ui/BusyButton';

/** Saves an entry's form from any of its steps, so that a small correction needs no walk to the last one. */
export function SaveButton({ form }: { form: FormStore }) {
  const submitting = useStore(form, (state) => state.submitting);
  const save = () => void form.submit();
  // A dialog above the page has a form of its own.
  useHotkeys([['mod+S', () => document.querySelector('[aria-modal=true]') || save()]], [], true);
  return (
    <BusyButton loading={submitting} onClick={save}>
      {t('Save')}
    </BusyButton>
  );
}
