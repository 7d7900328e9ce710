import { ActionIcon, Button, Progress, Text } from '@mantine/core';
import type { Upload } from '@platform-cms/core/uploads';
import { IconAlertCircle, IconCircleCheck, IconUpload, IconX } from '@tabler/icons-react';
import { t } from '../i18n/t';
import { formatBytes } from './fileFacts';
import classes from './uploads.module.css';

const icons = { waiting: IconUpload, sending: IconUpload, done: IconCircleCheck, failed: IconAlertCircle };

export const isRunning = ({ status }: Upload) => status === 'waiting' || status === 'sending';

export const unfinished = (uploads: Upload[]) => uploads.filter(({ status }) => status !== 'done');

/** Each file with its progress or its refusal. */
export function UploadRows({ uploads }: { uploads: Upload[] }) {
  if (uploads.length === 0) return null;
  return (
    <ul className={classes.rows}>
      {uploads.map((upload) => (
        <UploadRow key={upload.key} upload={upload} />
      ))}
    </ul>
  );
}

function UploadRow({ upload }: { upload: Upload }) {
  const { file, status, progress, error } = upload;
  const { name } = file;
  const Icon = icons[status];
  return (
    <li className={classes.row} data-status={status}>
      <Icon size={18} aria-hidden />
      <div className={classes.about}>
        <div className={classes.names}>
          <Text size="sm" truncate>
            {name}
          </Text>
          <Text size="xs" c="dimmed" flex="none">
            {status === 'waiting' ? t('Waiting') : formatBytes(file.size)}
          </Text>
        </div>
        {isRunning(upload) && (
          <Progress size="xs" mt={4} value={Math.round(progress * 100)} aria-label={t('Uploading {name}', { name })} />
        )}
        {error && (
          <Text size="xs" role="alert" className={classes.refusal}>
            {error.message}
          </Text>
        )}
      </div>
      {error && (
        <Button variant="default" size="compact-xs" flex="none" onClick={upload.retry}>
          {t('Try again')}
        </Button>
      )}
      <ActionIcon
        aria-label={isRunning(upload) ? t('Cancel uploading {name}', { name }) : t('Dismiss {name}', { name })}
        onClick={upload.remove}
      >
        <IconX size={15} />
      </ActionIcon>
    </li>
  );
}
