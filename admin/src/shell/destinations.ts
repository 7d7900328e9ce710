import type { Hue } from '@platform-cms/core';
import {
  type Icon,
  IconBrandGraphql,
  IconFlask,
  IconHome,
  IconKey,
  IconPuzzle,
  IconShieldLock,
  IconUsers,
} from '@tabler/icons-react';
import type { LinkOptions } from '@tanstack/react-router';
import { mayOpen, pageLink } from '../extensions/pages';
import { useRegistry } from '../extensions/registry';
import { t } from '../i18n/t';
import { fileTypeName, isMediaType } from '../media/mediaTypes';
import { menuLabel, useContentType, useContentTypes } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { typeLink } from '../model/links';
import { useUser } from '../session/auth';

export interface Destination {
  key: string;
  label: string;
  icon: Icon;
  hue?: Hue | null;
  link: LinkOptions;
}

export interface DestinationGroup {
  key: string;
  label?: string;
  destinations: Destination[];
}

const home: Destination = { key: 'home', label: t('Home'), icon: IconHome, link: { to: '/' } };
const development: Destination[] = [
  { key: 'features', label: t('Features'), icon: IconPuzzle, link: { to: '/developer/features' } },
  { key: 'playground', label: t('Playground'), icon: IconFlask, link: { to: '/developer/playground' } },
  { key: 'graphiql', label: 'GraphiQL', icon: IconBrandGraphql, link: { to: '/graphiql' } },
];
const administration: Destination[] = [
  { key: 'users', label: t('Users'), icon: IconUsers, link: { to: '/users' } },
  { key: 'roles', label: t('Roles'), icon: IconShieldLock, link: { to: '/roles' } },
  { key: 'keys', label: t('API keys'), icon: IconKey, link: { to: '/api-keys' } },
];

/** The types, and after them the pages of modules, by category. */
function useContentGroups(): DestinationGroup[] {
  const types = useContentTypes();
  const pages = useRegistry((registry) => registry.pages);
  const ofTypes = types
    .filter((type) => !isMediaType(type))
    .map((type) => ({
      category: type.category,
      key: type.name,
      label: menuLabel(type),
      icon: iconNamed(type.icon),
      hue: type.hue,
      link: typeLink(type),
    }));
  const ofPages = pages
    .filter((page) => page === pages.findLast(({ path }) => path === page.path) && mayOpen(page, types))
    .flatMap((page) => {
      if (!page.menu) return [];
      const required = types.find(({ name }) => name === page.requires?.type);
      return {
        category: page.menu.category ?? required?.category ?? t('Pages'),
        key: page.path,
        label: page.title,
        icon: iconNamed(page.menu.icon),
        hue: required?.hue,
        link: pageLink(page),
      };
    });

  const all = [...ofTypes, ...ofPages];
  return [...new Set(all.map(({ category }) => category))].map((category) => ({
    key: `category:${category}`,
    label: category,
    destinations: all.filter((destination) => destination.category === category),
  }));
}

/** Every place the user can go, for the sidebar and the command palette. */
export function useDestinations(): DestinationGroup[] {
  const content = useContentGroups();
  const files = useContentType(fileTypeName);
  // The library serves every category, so it belongs to none.
  const library = files && {
    key: files.name,
    label: menuLabel(files),
    icon: iconNamed(files.icon),
    link: typeLink(files),
  };
  const access = { key: 'access', label: t('Access'), destinations: administration };
  return [
    { key: 'home', destinations: library ? [home, library] : [home] },
    ...content,
    ...(useUser().isAdministrator ? [access] : []),
    { key: 'developers', label: t('Developers'), destinations: development },
  ];
}
