import { Anchor, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { useMutation } from '@tanstack/react-query';
import { refreshContent } from '../../entries/entryApi';
import { t } from '../../i18n/t';
import { useLocales } from '../../languages/useLanguage';
import { can } from '../../model/contentTypes';
import { FormDialog } from '../../ui/dialogs';
import { useInputs } from '../../ui/SimpleForm';
import { FileThumb } from '../FileThumb';
import { patchEntry } from '../library/libraryApi';
import type { MediaFile } from '../mediaApi';

interface AltTextProps {
  type: ContentType;
  file: MediaFile;
}

/** Says that an image has no alt text, and lets the editor add it without leaving the form. */
export function AltTextNudge({ type, file }: AltTextProps) {
  const [isOpen, dialog] = useDisclosure();
  return (
    <>
      <Text size="xs" c="var(--admin-warning-text)">
        {t('No alt text.')}{' '}
        {can(type, 'UPDATE') && (
          <Anchor component="button" type="button" inherit underline="always" onClick={dialog.open}>
            {t('Describe the image')}
          </Anchor>
        )}
      </Text>
      {isOpen && <AltTextDialog type={type} file={file} onClose={dialog.close} />}
    </>
  );
}

function AltTextDialog({ type, file, onClose }: AltTextProps & { onClose: () => void }) {
  const language = useLocales(type)[0]?.name ?? '';
  const save = useMutation({
    mutationFn: ({ alt }: { alt: string }) =>
      patchEntry(type, file.id, { alt: alt.trim() || null }).then(refreshContent),
    onSuccess: onClose,
  });
  const { values, input } = useInputs({ alt: '' }, save.error);

  return (
    <FormDialog title={t('Describe the image')} action={t('Save')} values={values} mutation={save} onClose={onClose}>
      <FileThumb file={file} size={160} />
      <TextInput
        {...input('alt')}
        label={t('Alt text ({language})', { language })}
        description={t(
          'For people who cannot see the image. It is saved with the file, for every place that uses it.',
        )}
        data-autofocus
      />
    </FormDialog>
  );
}
