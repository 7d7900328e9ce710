import { Button, Group, Select, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ContentType, Entry, FormDefinition } from '@platform-cms/core';
import { IconArrowBackUp, IconArrowLeft } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { useChangeSearch, useContentSearch } from '../app/contentSearch';
import { ChangeList } from '../changes/ChangeList';
import { compareValues } from '../changes/compare';
import { openEntry } from '../edit/editorState';
import type { EntryEditorModel } from '../edit/useEntryEditor';
import { contentKey } from '../entries/entryApi';
import { t } from '../i18n/t';
import { useLocales } from '../languages/useLanguage';
import { formatInstant } from '../text/dates';
import { Notice } from '../ui/Notice';
import { Loaded, LoadingRows } from '../ui/states';
import { authorOf, loadVersionUpTo, useVersions, type Version, type VersionContent } from './historyApi';
import { RevertDialog } from './RevertDialog';

interface VersionComparisonProps {
  type: ContentType;
  form: FormDefinition;
  editor: EntryEditorModel;
  entry: Entry;
  version: number;
}

/** Takes the place of the form, whose typed values wait in the editor meanwhile. */
export function VersionComparison({ type, form, editor, entry, version }: VersionComparisonProps) {
  const locales = useLocales(type);
  const { against } = useContentSearch();
  const changeSearch = useChangeSearch();
  const history = useVersions(type, entry.id);
  const [reverting, setReverting] = useState<number>();
  const close = () => changeSearch({ version: undefined, against: undefined });

  const pair = useQuery({
    queryKey: [contentKey, 'comparison', type.name, entry.id, version, against],
    queryFn: async () => {
      const load = (number: number) => loadVersionUpTo(type, entry.id, number, locales);
      const [before, after] = await Promise.all([load(Number(against ?? version - 1)), load(version)]);
      const found = after?.version === version && (!against || before?.version === Number(against));
      return found ? { before, after } : null;
    },
    placeholderData: keepPreviousData,
  });

  const side = (label: string, shown: Version | undefined, onChoose: (version: string) => void) => (
    <Stack gap="xs" align="flex-start">
      <VersionSelect label={label} history={history} shown={shown} onChoose={onChoose} />
      {shown && !shown.isDraft && !editor.session.readOnly && (
        <Button
          variant="default"
          size="xs"
          leftSection={<IconArrowBackUp size={14} />}
          onClick={() => setReverting(shown.version)}
        >
          {t('Revert to version {version}', { version: shown.version })}
        </Button>
      )}
    </Stack>
  );

  return (
    <Stack component="section" aria-label={t('Comparison')} gap="lg">
      <Group justify="space-between">
        <Title order={2} fz="lg">
          {t('Compare versions')}
        </Title>
        <Button variant="default" size="xs" leftSection={<IconArrowLeft size={14} />} onClick={close}>
          {t('Back to the form')}
        </Button>
      </Group>
      <Loaded query={pair} loading={<LoadingRows rows={4} />}>
        {(found) =>
          found ? (
            <>
              <SimpleGrid cols={{ base: 1, xs: 2 }} pb="lg" style={{ borderBottom: '1px solid var(--admin-border)' }}>
                {side(t('From'), found.before, (chosen) => changeSearch({ against: chosen }))}
                {side(t('To'), found.after, (chosen) =>
                  changeSearch({ version: chosen, against: found.before?.version.toString() }),
                )}
              </SimpleGrid>
              <Differences type={type} form={form} {...found} />
            </>
          ) : (
            <Notice tone="info">
              {t('That version is not in the history. Old versions may have been cleared away.')}
            </Notice>
          )
        }
      </Loaded>
      {reverting !== undefined && (
        <RevertDialog
          type={type}
          editor={editor}
          version={reverting}
          onReverted={close}
          onClose={() => setReverting(undefined)}
        />
      )}
    </Stack>
  );
}

interface VersionSelectProps {
  label: string;
  history: ReturnType<typeof useVersions>;
  shown: Version | undefined;
  onChoose: (version: string) => void;
}

const older = { value: 'older', label: t('List older versions') };

function VersionSelect({ label, history: { versions, query }, shown, onChoose }: VersionSelectProps) {
  const [opened, setOpened] = useState(false);
  const isListed = !shown || versions.some(({ version }) => version === shown.version);
  const options = (isListed ? versions : [...versions, shown]).map(({ version, isDraft, isPublished }) => ({
    value: `${version}`,
    label: [t('Version {version}', { version }), isDraft && t('newest'), isPublished && t('live')]
      .filter(Boolean)
      .join(' · '),
  }));

  function choose(value: string | null) {
    if (value === older.value) void query.fetchNextPage().then(() => setOpened(true));
    else if (value) onChoose(value);
  }

  return (
    <Select
      w="100%"
      label={label}
      description={shown && `${authorOf(shown)}, ${formatInstant(shown.savedAt)}`}
      placeholder={t('No earlier version')}
      data={query.hasNextPage ? [...options, older] : options}
      allowDeselect={false}
      value={shown ? `${shown.version}` : null}
      dropdownOpened={opened}
      onDropdownOpen={() => setOpened(true)}
      onDropdownClose={() => setOpened(false)}
      onChange={choose}
    />
  );
}

function Differences(props: {
  type: ContentType;
  form: FormDefinition;
  before?: VersionContent;
  after: VersionContent;
}) {
  const { type, form, before, after } = props;
  const locales = useLocales(type);
  const changes = useMemo(() => {
    const valuesOf = (side?: VersionContent) => (side ? openEntry(form, side.stored).values : {});
    return compareValues(form.fields, valuesOf(before), valuesOf(after), form.objects);
  }, [form, before, after]);

  if (changes.length > 0) return <ChangeList changes={changes} locales={locales} />;
  return (
    <Text size="sm" c="dimmed">
      {t('These versions are the same in every field that you can see.')}
    </Text>
  );
}
