import { Button, Stack, TextInput } from '@mantine/core';
import { type SyntheticEvent, useRef, useState } from 'react';
import { t } from '../../i18n/t';
import { MediaPickerDialog } from '../../media/MediaPickerDialog';
import { useMediaFile } from '../../media/mediaApi';
import { Dialog } from '../../ui/dialogs';
import { Picture } from '../editor/Picture';
import classes from '../editor/text.module.css';
import { fileIdOf, imageOf, type Part, textIn } from '../portableText';
import { DialogButtons } from './DialogButtons';

interface ImageDialogProps {
  stored: Part;
  isNew: boolean;
  onDone: (image: Part) => void;
  onClose: () => void;
}

/** Chooses an image from the library, and asks for its words. */
export function ImageDialog({ stored, isNew, onDone, onClose }: ImageDialogProps) {
  const [image, setImage] = useState(stored);
  const [isPicking, setPicking] = useState(isNew);
  const hasImage = useRef(!isNew);
  const file = useMediaFile(fileIdOf(image));

  function change(name: string, value: string) {
    const { [name]: _, ...others } = image;
    setImage(value ? { ...others, [name]: value } : others);
  }

  function pick(id: string) {
    const { src: _, ...others } = image;
    setImage({ ...others, ...imageOf(id) });
    hasImage.current = true;
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    onDone(image);
  }

  if (isPicking) {
    // The picker also closes after a pick.
    const close = () => (hasImage.current ? setPicking(false) : onClose());
    return <MediaPickerDialog accept={['image/*']} onPick={({ id }) => pick(id)} onClose={close} />;
  }
  return (
    <Dialog title={t('Image')} onClose={onClose}>
      <form noValidate onSubmit={submit}>
        <Stack gap="md">
          <div className={classes.text}>
            <Picture image={{ ...image, caption: undefined }} />
          </div>
          <Button variant="default" size="xs" mx="auto" onClick={() => setPicking(true)}>
            {t('Choose another image')}
          </Button>
          <TextInput
            data-autofocus
            label={t('Alternative text')}
            description={t('For people who cannot see the image. Left empty, the library’s is used.')}
            placeholder={file?.alt ?? undefined}
            value={textIn(image.alt)}
            onChange={(event) => change('alt', event.currentTarget.value)}
          />
          <TextInput
            label={t('Caption')}
            value={textIn(image.caption)}
            onChange={(event) => change('caption', event.currentTarget.value)}
          />
          <DialogButtons isNew={isNew} onCancel={onClose} />
        </Stack>
      </form>
    </Dialog>
  );
}
