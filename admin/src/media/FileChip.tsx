import { t } from '../i18n/t';
import { FileThumb } from './FileThumb';
import classes from './FileThumb.module.css';
import { type MediaFile, useMediaFile } from './mediaApi';

export function nameOfFile(file: MediaFile | null | undefined) {
  if (file === undefined) return t('Loading…');
  return file?.name ?? t('Deleted or hidden file');
}

/** A file within a line of text: its thumbnail and its name. */
export function FileChip({ id, name, size = 24 }: { id: string; name?: string | null; size?: number }) {
  const file = useMediaFile(id);
  return (
    <span className={classes.chip}>
      <FileThumb file={file} size={size} />
      {name ?? nameOfFile(file)}
    </span>
  );
}
