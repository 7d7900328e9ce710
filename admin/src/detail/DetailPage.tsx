import { Box, Button, Group, Stack, Text } from '@mantine/core';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconFileOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { EntryActions } from '../actions/EntryActions';
import { useContentSearch } from '../app/contentSearch';
import { onDemand } from '../app/onDemand';
import { EntryThumb } from '../entries/EntryThumb';
import { contentKey, titleOf } from '../entries/entryApi';
import { readEntry } from '../entries/readEntry';
import { StatusTag } from '../entries/StatusTag';
import { Slot } from '../extensions/Slot';
import { t } from '../i18n/t';
import { withElements } from '../i18n/withElements';
import { LanguageSwitcher, UnknownLanguageNotice } from '../languages/LanguageSwitcher';
import { useLanguage } from '../languages/useLanguage';
import { LayoutTabs } from '../layouts/LayoutTabs';
import { LoadNotice, useLoadHook } from '../layouts/loadHook';
import { HelpButton } from '../list/HelpButton';
import { menuLabel } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { typeLink, viewLink } from '../model/links';
import { type TypeModel, typeModelQuery } from '../model/typeModel';
import { Moment } from '../ui/Moment';
import { Page } from '../ui/Page';
import { EmptyState, Loaded, LoadingRows } from '../ui/states';
import { useShownValues, wholeSelectionOf } from '../values/shownValues';
import { DetailSection } from './DetailSection';
import classes from './detail.module.css';

const ReadOnlyForm = onDemand(async () => (await import('./ReadOnlyForm')).ReadOnlyForm, <LoadingRows />);

interface DetailPageProps {
  type: ContentType;
  id: string;
}

export function DetailPage({ type, id }: DetailPageProps) {
  return (
    <Loaded query={useQuery(typeModelQuery(type, 'VIEW'))}>{(model) => <EntryLoader model={model} id={id} />}</Loaded>
  );
}

function EntryLoader({ model, id }: { model: TypeModel; id: string }) {
  const { type, screens } = model;
  const locale = useLanguage(type).code;
  // Which layouts suit the entry is known only once it is read, so it is read for all of them.
  const columns = screens.details
    .flatMap(({ sections }) => sections)
    .flatMap((section) => (section.kind === 'fields' ? section.fields : []));
  const selection = `_actions ${wholeSelectionOf(useShownValues(model, columns))}`;
  const query = useQuery({
    queryKey: [contentKey, 'detail', type.name, id, locale, selection],
    queryFn: ({ signal }) => readEntry(type, { id, locale, selection }, signal),
    placeholderData: keepPreviousData,
  });

  return (
    <Loaded query={query}>
      {(entry) => (entry ? <Detail model={model} entry={entry} /> : <NotFound type={type} />)}
    </Loaded>
  );
}

function NotFound({ type }: { type: ContentType }) {
  const text = type.external ? t('It may have been deleted.') : t('It may have been moved to the trash.');
  return (
    <Page title={type.label} parent={{ label: menuLabel(type), link: typeLink(type) }}>
      <EmptyState icon={IconFileOff} title={t('This entry was not found')} text={text}>
        <Button variant="default" renderRoot={(props) => <Link {...props} {...typeLink(type)} />}>
          {t('Back to {label}', { label: menuLabel(type) })}
        </Button>
      </EmptyState>
    </Page>
  );
}

function Detail({ model, entry }: { model: TypeModel; entry: Entry }) {
  const { type, screens } = model;
  const language = useLanguage(type);
  const loadHook = useLoadHook(model, 'VIEW', entry.id);
  const asked = useContentSearch().layout;
  const layouts = (entry._layouts ?? []).flatMap((name) => screens.details.filter((own) => own.name === name));
  const layout = layouts.find(({ name }) => name === asked) ?? layouts[0];

  const tabs = layouts.map((own, position) => ({
    key: own.name,
    title: own.title,
    icon: own.icon ? iconNamed(own.icon) : undefined,
    link: viewLink(type, entry.id),
    search: { locale: language.code, layout: position > 0 ? own.name : undefined },
    current: own === layout,
  }));
  const actions = (position: 'top' | 'footer') => (
    <EntryActions type={type} screens={screens} entry={entry} scope="VIEW" position={position} />
  );

  function body() {
    const adjustments = loadHook.data?.fields;
    if (!layout) return <ReadOnlyForm type={type} id={entry.id} adjustments={adjustments} />;
    if (layout.renderer)
      return <Slot kind="detailLayout" name={layout.renderer} props={{ type, entry, settings: layout.settings }} />;
    return layout.sections.map((section, position) => (
      <DetailSection
        key={`${layout.name}:${position}`}
        model={model}
        entry={entry}
        section={section}
        adjustments={adjustments}
      />
    ));
  }

  return (
    <Page
      title={titleOf(type, entry)}
      parent={{ label: menuLabel(type), link: { ...typeLink(type), search: { locale: language.code } } }}
      badge={<HelpButton help={screens.help} />}
      actions={
        <>
          <LanguageSwitcher language={language} />
          {actions('top')}
        </>
      }
    >
      <Stack gap="lg" className={classes.page}>
        <UnknownLanguageNotice language={language} />
        <Preview type={type} entry={entry} />
        <LoadNotice hook={loadHook} />
        <LayoutTabs tabs={tabs} mt={-6} />
        {body()}
        {actions('footer')}
      </Stack>
    </Page>
  );
}

function Preview({ type, entry }: { type: ContentType; entry: Entry }) {
  return (
    <div className={classes.preview}>
      <EntryThumb type={type} entry={entry} size={56} />
      <Box miw={0} flex={1}>
        <div className={classes.title}>{titleOf(type, entry)}</div>
        <Group gap="2px 10px" mt={2}>
          {type.drafts && <StatusTag status={entry._meta.status} />}
          <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
            {entry._subtitle ?? type.label}
            {!type.external && (
              <> · {withElements(t('Updated {when}'), { when: <Moment at={entry._meta.updatedAt} /> })}</>
            )}
          </Text>
        </Group>
      </Box>
    </div>
  );
}
