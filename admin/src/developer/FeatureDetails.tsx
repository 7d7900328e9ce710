import { Text, Title } from '@mantine/core';
import { Link, type LinkOptions } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { t } from '../i18n/t';
import { useContentTypes } from '../model/contentTypes';
import { typeLink } from '../model/links';
import classes from './developer.module.css';
import type { Feature, PlaygroundType } from './developerApi';
import { featureLink, playgroundLink } from './links';

interface FeatureDetailsProps {
  feature: Feature;
  features: Feature[];
  playground: Pick<PlaygroundType, 'name' | 'label'>[];
}

interface Contribution {
  name: string;
  label?: string;
  note?: string;
  link?: LinkOptions;
}

export function FeatureDetails({ feature, features, playground }: FeatureDetailsProps) {
  const documents = useContentTypes();
  const labelled = [
    ...documents,
    ...playground,
    ...features.flatMap(({ blocks, layouts }) => [...blocks, ...layouts]),
  ];
  const labelOf = (name: string) => labelled.find((type) => type.name === name)?.label;
  const isPlayable = (name: string) => playground.some((type) => type.name === name);

  function ofType(name: string): Contribution {
    const document = documents.find((type) => type.name === name);
    const link = document ? typeLink(document) : isPlayable(name) ? playgroundLink(name) : undefined;
    return { name, label: labelOf(name), link };
  }

  function ofLayout({ name, label, types }: Feature['layouts'][number]): Contribution {
    const shown = types?.find(isPlayable);
    const note = types?.length
      ? t('For {types}', { types: types.map((type) => labelOf(type) ?? type).join(', ') })
      : t('For every type with layouts');
    return { name, label, note, link: shown ? playgroundLink(shown, name) : undefined };
  }

  const families = [...new Set(feature.blocks.flatMap((block) => block.families))].filter((name) => name !== 'layout');
  const listedElsewhere = [...feature.blocks, ...feature.layouts].map(({ name }) => name);
  const groups: [title: string, contributions: Contribution[]][] = [
    [t('Documents'), feature.documents.map(ofType)],
    [t('Forms'), feature.forms.map(ofType)],
    ...families.map((family): [string, Contribution[]] => [
      t('Blocks: {family}', { family }),
      feature.blocks.filter((block) => block.families.includes(family)).map(({ name }) => ofType(name)),
    ]),
    [t('Layouts'), feature.layouts.map(ofLayout)],
    [t('Objects'), feature.objects.filter((name) => !listedElsewhere.includes(name)).map(ofType)],
    [t('Extends'), feature.extends.map(ofType)],
    [t('API'), feature.api.map((name) => ({ name }))],
  ];

  return (
    <article aria-label={feature.title} className={classes.feature}>
      <header>
        <Title order={2} fz="xl">
          {feature.title} <code>{feature.name}</code>
        </Title>
        {feature.description && (
          <Text c="dimmed" mt={4}>
            {feature.description}
          </Text>
        )}
        <dl className={classes.relations}>
          <Relation
            label={t('Depends on')}
            features={features.filter(({ name }) => feature.dependencies.includes(name))}
          />
          <Relation
            label={t('Needed by')}
            features={features.filter(({ dependencies }) => dependencies.includes(feature.name))}
          />
        </dl>
      </header>
      {groups.map(
        ([title, contributions]) =>
          contributions.length > 0 && <Group key={title} title={title} contributions={contributions} />,
      )}
    </article>
  );
}

function Relation({ label, features }: { label: string; features: Feature[] }) {
  const links = features.map(({ name, title }) => (
    <Link key={name} {...featureLink(name)} className={classes.relation}>
      {title}
    </Link>
  ));
  return (
    <div>
      <dt>{label}</dt>
      <dd>{links.length > 0 ? links : t('No other feature')}</dd>
    </div>
  );
}

function Group({ title, contributions }: { title: string; contributions: Contribution[] }) {
  return (
    <section aria-label={title}>
      <Title order={3} fz="sm" mb={8}>
        {title}
      </Title>
      <ul className={classes.contributions}>
        {contributions.map(({ name, label, note, link }) => {
          const content: ReactNode = (
            <>
              {label && <b>{label}</b>} <code>{name}</code> {note && <small>{note}</small>}
            </>
          );
          return <li key={name}>{link ? <Link {...link}>{content}</Link> : <div>{content}</div>}</li>;
        })}
      </ul>
    </section>
  );
}
