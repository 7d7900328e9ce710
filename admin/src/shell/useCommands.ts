import { useDebouncedValue } from '@mantine/hooks';
import { IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { contentKey, titleOf } from '../entries/entryApi';
import { findAcrossTypes } from '../entries/findEntries';
import { can, useContentTypes } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { entryLink, newEntryLink } from '../model/paths';
import { inSentence } from '../text/words';
import { type Destination, useDestinations } from './destinations';

export interface Command extends Destination {
  hint?: string;
}

/** What the command palette offers for the typed text. */
export function useCommands(text: string) {
  const types = useContentTypes();
  const wanted = text.trim();
  const [search] = useDebouncedValue(wanted, 150);
  const found = useQuery({
    queryKey: [contentKey, 'palette', search],
    queryFn: ({ signal }) => findAcrossTypes(types, { search, first: 5 }, signal),
    enabled: search !== '',
  });

  const places = useDestinations().flatMap((group) =>
    group.destinations.map((destination) => ({ ...destination, hint: group.label })),
  );
  const creations = types
    .filter((type) => !type.singleton && can(type, 'CREATE'))
    .map((type) => ({
      key: `new:${type.name}`,
      label: `New ${inSentence(type.label)}`,
      hint: type.category,
      icon: IconPlus,
      link: newEntryLink(type),
    }));
  // Results for older text are not offered: Enter would open something that was not asked for.
  const entries = (search === wanted ? (found.data ?? []) : []).flatMap(({ type, nodes }) =>
    nodes.map((entry) => ({
      key: `entry:${type.name}:${entry.id}`,
      label: titleOf(type, entry),
      hint: type.label,
      icon: iconNamed(type.icon),
      link: entryLink(type, entry.id),
    })),
  );

  const matches = (command: Command) => command.label.toLowerCase().includes(wanted.toLowerCase());
  const groups: { label: string; commands: Command[] }[] = [
    { label: 'Go to', commands: places.filter(matches) },
    { label: 'Create', commands: creations.filter(matches) },
    { label: 'Entries', commands: entries },
  ];
  return {
    groups: groups.filter((group) => group.commands.length > 0),
    searching: search !== wanted || found.isFetching,
    error: found.error,
  };
}
