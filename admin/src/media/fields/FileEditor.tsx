import { Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { FieldStore } from '@platform-cms/core';
import { type FieldProps, labelOf, useStore } from '@platform-cms/react';
import { IconPhotoSearch } from '@tabler/icons-react';
import { onDemand } from '../../app/onDemand';
import { FieldFrame } from '../../editors/FieldFrame';
import { isLocked } from '../../editors/inputProps';
import { Nothing } from '../../editors/lists/AddButton';
import { type ItemControls, SortableList } from '../../editors/lists/SortableList';
import { t } from '../../i18n/t';
import { can, useContentType } from '../../model/contentTypes';
import { DropZone } from '../DropZone';
import { fileTypeName } from '../mediaTypes';
import { UploadButton } from '../UploadButton';
import { isRunning, UploadRows, unfinished } from '../UploadRows';
import { uploadAccepted } from '../uploadAccepted';
import { FileCard } from './FileCard';
import classes from './fields.module.css';
import { uploadsOf } from './fieldUploads';
import { RemoveButton } from './RemoveButton';

const MediaPickerDialog = onDemand(async () => (await import('../MediaPickerDialog')).MediaPickerDialog, null);

/** A field that holds one file of the library, or a list of them. */
export function FileEditor(props: FieldProps) {
  const { form, field, state } = props;
  const { accept } = field.definition;
  const type = useContentType(fileTypeName);
  const queue = uploadsOf(form, field);
  const uploads = useStore(queue);
  const [picking, picker] = useDisclosure();

  const id = field.isList ? '' : String(state.value ?? '');
  const taken = state.children.length + uploads.filter(isRunning).length;
  const room = field.isList ? Number(state.limits.maxItems ?? Number.POSITIVE_INFINITY) - taken : 1;
  const mayChoose = type !== undefined && !isLocked(state) && room > 0;
  const mayUpload = mayChoose && can(type, 'CREATE');

  function take(chosen: string) {
    const { value } = field.get();
    if (!field.isList) field.setValue(chosen);
    else if (!(Array.isArray(value) && value.includes(chosen))) field.insert(chosen);
  }

  /** What was on its way to a single field would replace the newer choice. */
  function makeWay() {
    if (!field.isList) for (const upload of queue.get()) upload.remove();
  }

  function upload(files: File[]) {
    makeWay();
    for (const file of field.isList ? files : files.slice(0, 1)) {
      queue.add(file, async (_, options) => take((await uploadAccepted(file, accept, options)).id));
    }
  }

  const buttons = mayChoose && (
    <Group gap={8} className={id ? undefined : classes.empty}>
      <Button variant="default" size="xs" leftSection={<IconPhotoSearch size={15} />} onClick={picker.open}>
        {id ? t('Replace') : t('Choose from the library')}
      </Button>
      {mayUpload && (
        <UploadButton variant="default" size="xs" accept={accept} multiple={field.isList} onFiles={upload}>
          {t('Upload')}
        </UploadButton>
      )}
      {mayUpload && !id && (
        <Text size="xs" c="dimmed" visibleFrom="sm">
          {field.isList ? t('or drop files here') : t('or drop a file here')}
        </Text>
      )}
    </Group>
  );

  return (
    <FieldFrame {...props} withItemErrors>
      <DropZone
        hint={id ? t('Drop to replace') : t('Drop to upload')}
        onFiles={mayUpload ? upload : undefined}
        className={classes.stack}
      >
        {field.isList && (
          <SortableList field={field} state={state}>
            {(item, controls) => <FileRow item={item} controls={controls} />}
          </SortableList>
        )}
        {id ? (
          <FileCard
            id={id}
            large
            end={() => mayChoose && !field.isItem && <RemoveButton field={field} name={labelOf(field, state)} />}
          >
            {buttons}
          </FileCard>
        ) : (
          buttons || (state.children.length === 0 && <Nothing />)
        )}
        <UploadRows uploads={unfinished(uploads)} />
      </DropZone>
      {picking && (
        <MediaPickerDialog
          accept={accept}
          most={room}
          onPick={(file) => {
            makeWay();
            take(file.id);
          }}
          onClose={picker.close}
        />
      )}
    </FieldFrame>
  );
}

function FileRow({ item, controls }: { item: FieldStore; controls: ItemControls }) {
  const id = useStore(item, (state) => String(state.value));
  return <FileCard id={id} start={controls.handle} end={controls.remove} />;
}
