import { Button, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useClipboard, useDisclosure } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { IconCheck, IconDownload, IconLink, IconTrash } from '@tabler/icons-react';
import { type LinkOptions, useNavigate } from '@tanstack/react-router';
import { serverUrl } from '../../api/addresses';
import { isEnabled, offers } from '../../edit/offers';
import type { EntryEditorModel } from '../../edit/useEntryEditor';
import { t } from '../../i18n/t';
import { DeleteDialog } from '../../trash/DeleteDialog';
import { Fact } from '../../ui/Fact';
import { Moment } from '../../ui/Moment';
import { pressable } from '../../ui/pressable';
import { dimensionsOf, formatBytes, formatOfFile } from '../fileFacts';
import { fileAddress, type MediaFile } from '../mediaApi';

interface FilePanelProps {
  type: ContentType;
  editor: EntryEditorModel;
  file: MediaFile;
  /** Where to go once it is deleted. */
  library: LinkOptions;
}

/** A file's facts, and what can be done with it as a whole. */
export function FilePanel({ type, editor, file, library }: FilePanelProps) {
  const navigate = useNavigate();
  const clipboard = useClipboard();
  const [deleting, deleteDialog] = useDisclosure();
  const address = fileAddress(file);
  const dimensions = dimensionsOf(file);

  return (
    <Stack gap={8}>
      <Title order={2}>{t('File')}</Title>
      <Stack component="dl" gap={6} m={0}>
        <Fact label={t('Format')}>
          <span title={file.contentType}>{formatOfFile(file) || file.contentType}</span>
        </Fact>
        {dimensions && <Fact label={t('Pixels')}>{dimensions}</Fact>}
        <Fact label={t('Size')}>{formatBytes(file.size)}</Fact>
        <Fact label={t('Uploaded')}>
          <Moment at={file._meta.createdAt} />
        </Fact>
      </Stack>
      <Button
        variant="default"
        size="xs"
        mt={6}
        leftSection={clipboard.copied ? <IconCheck size={14} /> : <IconLink size={14} />}
        onClick={() => clipboard.copy(address)}
      >
        <span aria-live="polite">{clipboard.copied ? t('Copied') : t('Copy address')}</span>
      </Button>
      {/* Browsers keep the clipboard from a page that is not served over HTTPS. */}
      {clipboard.error && (
        <Text size="xs" style={{ userSelect: 'all', overflowWrap: 'anywhere' }}>
          {address}
        </Text>
      )}
      <SimpleGrid cols={offers(editor.session.screens, 'delete') ? 2 : 1} spacing={8}>
        <Button
          component="a"
          href={serverUrl(`media/originals/${encodeURIComponent(file.key)}`)}
          title={t('The file as it was uploaded')}
          download={file.name}
          variant="default"
          size="xs"
          px={4}
          leftSection={<IconDownload size={14} />}
        >
          {t('Download')}
        </Button>
        {offers(editor.session.screens, 'delete') && (
          <Button
            variant="default"
            size="xs"
            px={4}
            c="var(--mantine-color-error)"
            leftSection={<IconTrash size={14} />}
            {...pressable(isEnabled(editor.entry ?? {}, 'delete'), deleteDialog.open)}
          >
            {t('Delete')}
          </Button>
        )}
      </SimpleGrid>
      {deleting && (
        <DeleteDialog
          type={type}
          entry={file}
          unsaved={editor.changed.length > 0}
          onDeleted={() => navigate({ ...library, replace: true, ignoreBlocker: true })}
          onClose={deleteDialog.close}
        />
      )}
    </Stack>
  );
}
