import { Button, Group, Stack, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ContentType } from '@platform-cms/core';
import { IconExternalLink, IconShare2 } from '@tabler/icons-react';
import { skipToken, useQuery } from '@tanstack/react-query';
import { graphql } from '../api/graphql';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { contentKey } from '../entries/entryApi';
import { t } from '../i18n/t';
import type { ChosenLanguage } from '../languages/useLanguage';
import { can } from '../model/contentTypes';
import { ShortOnPhones } from '../ui/ShortOnPhones';
import { ShareDialog } from './ShareDialog';
import { useSiteUrl } from './site';

interface SiteLinksProps {
  type: ContentType;
  editor: EntryEditorModel;
  language: ChosenLanguage;
}

async function loadPublishedPath(type: ContentType, id: string, locale: string | undefined) {
  const { page } = await graphql<{ page: { nodes: { _path?: string | null }[] } }>(
    `query PublishedPath($type: String!, $where: JSON, $locale: String) {
      page: entriesJson(type: $type, where: $where, first: 1, depth: 0, locale: $locale)
    }`,
    { type: type.name, where: { id: { eq: id } }, locale },
  );
  return page.nodes[0]?._path ?? null;
}

/** Where visitors find the published version, whose path may not be the draft's. */
function usePublicAddress({ type, editor: { entry }, language: { code } }: SiteLinksProps) {
  const site = useSiteUrl().data;
  const isLive = entry && type.shownAt && entry._meta.status !== 'DRAFT';
  const path = useQuery({
    queryKey: [contentKey, 'publishedPath', type.name, entry?.id, code, entry?._meta.publishedAt],
    queryFn: isLive ? () => loadPublishedPath(type, entry.id, code) : skipToken,
  }).data;
  // A path with a parameter is many pages, and none in particular.
  if (!isLive || !site || !path || path.includes('/:')) return undefined;
  return site + path + (code ? `?${new URLSearchParams({ locale: code })}` : '');
}

/** The buttons that share a saved draft, and that open the published entry. */
export function SiteLinks(props: SiteLinksProps) {
  const { type, editor, language } = props;
  const { entry } = editor;
  const address = usePublicAddress(props);
  const [sharing, shareDialog] = useDisclosure();
  if (!entry) return null;
  return (
    <>
      {can(type, 'PREVIEW') && (
        <Button variant="default" size="xs" px={8} leftSection={<IconShare2 size={14} />} onClick={shareDialog.open}>
          <ShortOnPhones short={t('Share')}>{t('Share preview')}</ShortOnPhones>
        </Button>
      )}
      {address && (
        <Button
          component="a"
          href={address}
          target="_blank"
          rel="noreferrer"
          variant="default"
          size="xs"
          px={8}
          leftSection={<IconExternalLink size={14} />}
        >
          <ShortOnPhones short={t('View')}>{t('View on site')}</ShortOnPhones>
        </Button>
      )}
      {sharing && (
        <ShareDialog
          type={type}
          id={entry.id}
          locale={language.code}
          unsaved={editor.changed.length > 0}
          onClose={shareDialog.close}
        />
      )}
    </>
  );
}

/** For the side of the editor, while the preview is closed. */
export function SitePanel(props: SiteLinksProps) {
  return (
    <Stack component="section" aria-label={t('On the site')} gap={10}>
      <Title order={2}>{t('On the site')}</Title>
      <Group gap="xs" grow preventGrowOverflow={false}>
        <SiteLinks {...props} />
      </Group>
    </Stack>
  );
}
