import { Button, Group, Select, Stack, Text, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { graphql } from '../api/graphql';
import { t } from '../i18n/t';
import { formatInstant } from '../text/dates';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/dialogs';
import { Notice } from '../ui/Notice';
import { SimpleForm } from '../ui/SimpleForm';
import { absoluteUrl } from './site';

interface PreviewLink {
  url: string;
  expiresAt: string;
}

const createLink = `mutation SharePreview($type: String!, $id: ID!, $locale: String, $hours: Int!) {
  link: createPreviewLink(type: $type, id: $id, locale: $locale, hours: $hours) { url expiresAt }
}`;

/** The values are hours. */
const lifetimes = [
  { value: '1', label: t('One hour') },
  { value: '24', label: t('One day') },
  { value: '72', label: t('Three days') },
  { value: '168', label: t('One week') },
];

interface ShareDialogProps {
  type: ContentType;
  id: string;
  locale?: string;
  unsaved: boolean;
  onClose: () => void;
}

/** Makes a link that shows an entry's draft to someone without an account. */
export function ShareDialog({ type, id, locale, unsaved, onClose }: ShareDialogProps) {
  const [hours, setHours] = useState('72');
  const creation = useMutation({
    mutationFn: (_: object) =>
      graphql<{ link: PreviewLink }>(createLink, { type: type.name, id, locale, hours: Number(hours) }),
  });

  return (
    <Dialog title={t('Share preview')} onClose={onClose}>
      <Stack gap="md">
        <Text size="sm">
          {t('Anyone who has the link sees the newest saved draft of this entry, without signing in.')}
        </Text>
        {unsaved && <Notice tone="info">{t('Your unsaved changes appear there once you save them.')}</Notice>}
        {creation.data ? (
          <MadeLink link={creation.data.link} onClose={onClose} />
        ) : (
          <SimpleForm values={{}} mutation={creation}>
            <Select
              label={t('The link works for')}
              data={lifetimes}
              allowDeselect={false}
              value={hours}
              onChange={(chosen) => chosen && setHours(chosen)}
            />
            <Group justify="flex-end" gap="xs" mt={4}>
              <Button variant="default" onClick={onClose}>
                {t('Cancel')}
              </Button>
              <BusyButton type="submit" loading={creation.isPending} data-autofocus>
                {t('Create link')}
              </BusyButton>
            </Group>
          </SimpleForm>
        )}
      </Stack>
    </Dialog>
  );
}

function MadeLink({ link, onClose }: { link: PreviewLink; onClose: () => void }) {
  const clipboard = useClipboard();
  const url = absoluteUrl(link.url);
  return (
    <>
      <TextInput
        label={t('Link')}
        readOnly
        value={url}
        description={t('It expires on {time}.', { time: formatInstant(link.expiresAt) })}
        error={clipboard.error && t('The browser would not copy it. Select the link and copy it yourself.')}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={onClose}>
          {t('Done')}
        </Button>
        <Button
          autoFocus
          leftSection={clipboard.copied ? <IconCheck size={15} /> : <IconCopy size={15} />}
          onClick={() => clipboard.copy(url)}
        >
          {clipboard.copied ? t('Copied') : t('Copy')}
        </Button>
      </Group>
    </>
  );
}
