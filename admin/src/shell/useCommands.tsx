import { useMantineColorScheme } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ContentType, Entry } from '@platform-cms/core';
import { IconKeyboard, IconLanguage, IconPlus } from '@tabler/icons-react';
import { useQueries, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useState } from 'react';
import { EntryThumb } from '../entries/EntryThumb';
import { contentKey, titleOf } from '../entries/entryApi';
import { findAcrossTypes } from '../entries/findEntries';
import { chooseLanguage, language, languageNames, languages } from '../i18n/language';
import { t } from '../i18n/t';
import { isMediaType } from '../media/mediaTypes';
import { can, useContentTypes } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { newEntryLink, openLink } from '../model/links';
import { actionNamed, screensQuery } from '../model/screens';
import { colorSchemes } from './colorSchemes';
import { useDestinations } from './destinations';
import { matching } from './matching';
import { type Command, offeredCommands } from './offeredCommands';
import { useContentPlace } from './place';
import { useRecentEntries } from './recentEntries';

function usePlaces(): Command[] {
  const navigate = useNavigate();
  return useDestinations().flatMap((group) =>
    group.destinations.map(({ link, ...destination }) => ({
      ...destination,
      hint: group.label,
      run: () => navigate(link),
    })),
  );
}

/** Each costs a request, since only a type's screens say whether it has a way to a new entry. */
const mostCreations = 6;

/** For the types that match the text. Without one, for the type on screen. */
function useCreations(wanted: string): Command[] {
  const navigate = useNavigate();
  const here = useContentPlace()?.type;
  const all = useContentTypes()
    .filter((type) => !type.singleton && !isMediaType(type) && can(type, 'CREATE') && (wanted || type === here))
    .map((type) => ({
      type,
      key: `new:${type.name}`,
      label: t('New {label}', { label: type.label }),
      keywords: `${t('Create')} ${t('Add')}`,
      hint: type.category,
      icon: IconPlus,
      run: () => navigate(newEntryLink(type)),
    }));
  const candidates = matching(all, wanted).slice(0, mostCreations);
  const screens = useQueries({ queries: candidates.map(({ type }) => screensQuery(type)) });
  return candidates.filter((_, index) => {
    const known = screens[index]?.data;
    return !known || actionNamed(known, 'add');
  });
}

function usePreferences(showShortcuts: () => void): Command[] {
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const schemes = colorSchemes
    .filter(({ value }) => value !== colorScheme)
    .map(({ value, label, icon }) => ({
      key: `scheme:${value}`,
      label: t('Appearance: {scheme}', { scheme: label }),
      keywords: t('theme mode colours'),
      icon,
      run: () => setColorScheme(value),
    }));
  const otherLanguages = languages
    .filter((code) => code !== language)
    .map((code) => ({
      key: `language:${code}`,
      label: t('Language: {name}', { name: languageNames[code] }),
      // The way back for someone who cannot read the language that they are in.
      keywords: `language ${new Intl.DisplayNames(language, { type: 'language' }).of(code)}`,
      icon: IconLanguage,
      run: () => chooseLanguage(code),
    }));
  const help = { key: 'shortcuts', label: t('Keyboard shortcuts'), icon: IconKeyboard, run: showShortcuts };
  return [...schemes, ...otherLanguages, help];
}

/** What the command palette offers for the typed text. */
export function useCommands(text: string, showShortcuts: () => void) {
  const types = useContentTypes();
  const navigate = useNavigate();
  const [offered] = useState(offeredCommands);
  const wanted = text.trim();
  const [search] = useDebouncedValue(wanted, 150);
  const found = useQuery({
    queryKey: [contentKey, 'palette', search],
    queryFn: ({ signal }) => findAcrossTypes(types, { search, first: 5 }, signal),
    enabled: search !== '',
  });

  const opening = (type: ContentType, entry: Entry): Command => ({
    key: `entry:${type.name}:${entry.id}`,
    label: titleOf(type, entry),
    detail: entry._subtitle,
    hint: type.label,
    icon: iconNamed(type.icon),
    picture: <EntryThumb type={type} entry={entry} size={30} />,
    run: () => navigate(openLink(type, entry)),
  });
  const recent = matching(
    useRecentEntries().map(({ type, entry }) => opening(type, entry)),
    wanted,
  );
  // Results for older text are not offered: Enter would open something that was not asked for.
  const entries = (search === wanted ? (found.data ?? []) : [])
    .flatMap(({ type, nodes }) => nodes.map((entry) => opening(type, entry)))
    .filter(({ key }) => !recent.some((command) => command.key === key));
  // Each type ranks its own matches. Across types, those with the text in their title come first.
  const byTitle = matching(entries, wanted);

  const recentGroup = { label: t('Recent'), commands: recent };
  const hereGroup = { label: t('On this page'), commands: matching(offered, wanted) };
  const placesGroup = { label: t('Go to'), commands: matching(usePlaces(), wanted) };
  const createGroup = { label: t('Create'), commands: useCreations(wanted) };
  const preferencesGroup = { label: t('Preferences'), commands: matching(usePreferences(showShortcuts), wanted) };
  const entriesGroup = { label: t('Entries'), commands: [...new Set([...byTitle, ...entries])] };
  // What the server finds comes last, so that its arrival never changes what Enter does.
  const groups = wanted
    ? [placesGroup, hereGroup, createGroup, preferencesGroup, recentGroup, entriesGroup]
    : [recentGroup, createGroup, hereGroup, placesGroup, preferencesGroup];

  return {
    groups: groups.filter((group) => group.commands.length > 0),
    searching: search !== wanted || found.isFetching,
    error: found.error,
  };
}
