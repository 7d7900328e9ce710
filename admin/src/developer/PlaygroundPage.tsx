import { Select } from '@mantine/core';
import { IconFlask } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate, useSearch } from '@tanstack/react-router';
import { t } from '../i18n/t';
import { Page } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { type PlaygroundType, playgroundQuery } from './developerApi';
import { Example } from './Example';
import { playgroundLink } from './links';

const byFeature = (types: PlaygroundType[]) =>
  [...new Set(types.map(({ featureTitle }) => featureTitle))].map((group) => ({
    group,
    items: types
      .filter(({ featureTitle }) => featureTitle === group)
      .map(({ name, label }) => ({ value: name, label })),
  }));

/** Any type in any of its layouts, drawn by the site. */
export function PlaygroundPage() {
  const search = useSearch({ from: '/signedIn/developer/playground' });
  const navigate = useNavigate();
  const query = useQuery(playgroundQuery);
  const types = query.data ?? [];
  const type = search.type ? types.find(({ name }) => name === search.type) : types[0];

  const choice = (
    <Select
      aria-label={t('Type')}
      placeholder={t('Type')}
      searchable
      allowDeselect={false}
      w={260}
      styles={{ options: { maxHeight: '60vh' } }}
      nothingFoundMessage={t('Nothing matches.')}
      data={byFeature(types)}
      value={type?.name ?? null}
      onFocus={(event) => event.currentTarget.select()}
      onChange={(name) => name && navigate(playgroundLink(name))}
    />
  );

  return (
    <Page title={t('Playground')} actions={types.length > 0 && choice}>
      <Loaded query={query}>
        {() =>
          type ? (
            <Example key={type.name} type={type} layout={search.layout} />
          ) : (
            <EmptyState
              icon={IconFlask}
              title={t('There is nothing to draw')}
              text={
                types.length > 0
                  ? t('No installed feature has this type. Choose another.')
                  : t('No installed feature has items or layouts.')
              }
            />
          )
        }
      </Loaded>
    </Page>
  );
}
