import { Group, Text } from '@mantine/core';
import type { FieldStore } from '@platform-cms/core';
import { type Attachment, attachmentsOf } from '@platform-cms/core/uploads';
import { type FieldProps, useStore } from '@platform-cms/react';
import { serverUrl } from '../../api/addresses';
import { FieldFrame } from '../../editors/FieldFrame';
import { isLocked } from '../../editors/inputProps';
import { isFull, Nothing } from '../../editors/lists/AddButton';
import { t } from '../../i18n/t';
import { DropZone } from '../DropZone';
import { factsOf, formatBytes } from '../fileFacts';
import { uploadSignedIn } from '../mediaApi';
import { UploadButton } from '../UploadButton';
import { UploadRows } from '../UploadRows';
import classes from './fields.module.css';
import { RemoveButton } from './RemoveButton';

/** Private files that are sent with a form. They do not go into the library. */
export function AttachmentEditor(props: FieldProps) {
  const { form, field, state } = props;
  const { accept, maxBytes } = field.definition;
  const attachments = attachmentsOf(form, field, (path, file, options) =>
    uploadSignedIn(serverUrl(path), file, options),
  );
  const uploads = useStore(attachments);
  const single = state.value ? [field] : [];
  const held = field.isList ? state.children : single;
  const mayAdd = !isLocked(state) && !isFull(state);

  return (
    <FieldFrame {...props} withItemErrors>
      <DropZone hint={t('Drop to upload')} onFiles={mayAdd ? attachments.add : undefined} className={classes.stack}>
        {held.map((holder) => (
          <AttachedFile key={holder.key} holder={holder} removable={!isLocked(state)} />
        ))}
        <UploadRows uploads={uploads} />
        {mayAdd ? (
          <Group gap={8} className={classes.empty}>
            <UploadButton
              variant="default"
              size="xs"
              accept={accept}
              multiple={field.isList}
              onFiles={attachments.add}
            >
              {field.isList || held.length === 0 ? t('Upload') : t('Replace')}
            </UploadButton>
            <Text size="xs" c="dimmed">
              {field.isList ? t('or drop files here') : t('or drop a file here')}
              {maxBytes && ` · ${t('up to {limit}', { limit: formatBytes(maxBytes) })}`}
            </Text>
          </Group>
        ) : (
          held.length === 0 && <Nothing />
        )}
      </DropZone>
    </FieldFrame>
  );
}

function AttachedFile({ holder, removable }: { holder: FieldStore; removable: boolean }) {
  const attachment = useStore(holder, (state) => state.value) as Attachment | null;
  if (!attachment) return null;
  return (
    <div className={classes.card}>
      <div className={classes.about}>
        <Text size="sm" fw={500} truncate maw="100%">
          {attachment.name}
        </Text>
        <Text size="xs" c="dimmed">
          {factsOf(attachment)}
        </Text>
      </div>
      {removable && <RemoveButton field={holder} name={attachment.name} />}
    </div>
  );
}
