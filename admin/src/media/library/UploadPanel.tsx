import { Button, Text } from '@mantine/core';
import { useStore } from '@platform-cms/react';
import { useEffect } from 'react';
import { t, tn } from '../../i18n/t';
import { isRunning, UploadRows, unfinished } from '../UploadRows';
import classes from '../uploads.module.css';
import { libraryUploads, watchUploads } from './libraryUploads';

/** How far the library's uploads are. A file that has arrived is in the grid, and only counted here. */
export function UploadPanel() {
  const uploads = useStore(libraryUploads);
  useEffect(watchUploads, []);
  if (uploads.length === 0) return null;

  const open = unfinished(uploads);
  const running = open.filter(isRunning);
  const done = uploads.length - open.length;
  // From the last, since the end of one starts the next.
  const remove = () => (running.length > 0 ? running : uploads).toReversed().map((upload) => upload.remove());

  return (
    <section aria-label={t('Uploads')} className={classes.panel}>
      <div className={classes.summary}>
        <Text size="sm" fw={500} role="status">
          {open.length > 0
            ? t('{done} of {count} uploaded', { done, count: uploads.length })
            : tn(done, '{count} file uploaded', '{count} files uploaded')}
        </Text>
        <Button variant="default" size="compact-sm" onClick={remove}>
          {running.length > 0 ? t('Cancel all') : t('Dismiss')}
        </Button>
      </div>
      <UploadRows uploads={open} />
    </section>
  );
}
