import { type Icon, IconBrandGraphql, IconHome, IconKey, IconShieldLock, IconUsers } from '@tabler/icons-react';
import type { LinkOptions } from '@tanstack/react-router';
import { byCategory, menuLabel, useContentTypes } from '../model/contentTypes';
import { iconNamed } from '../model/icons';
import { typeLink } from '../model/paths';
import { useUser } from '../session/auth';

export interface Destination {
  key: string;
  label: string;
  icon: Icon;
  link: LinkOptions;
}

export interface DestinationGroup {
  key: string;
  label?: string;
  destinations: Destination[];
}

const home: Destination = { key: 'home', label: 'Home', icon: IconHome, link: { to: '/' } };
const graphiql: Destination = {
  key: 'graphiql',
  label: 'GraphiQL',
  icon: IconBrandGraphql,
  link: { to: '/graphiql' },
};
const administration: Destination[] = [
  { key: 'users', label: 'Users', icon: IconUsers, link: { to: '/users' } },
  { key: 'roles', label: 'Roles', icon: IconShieldLock, link: { to: '/roles' } },
  { key: 'keys', label: 'API keys', icon: IconKey, link: { to: '/api-keys' } },
];

/** Every place the user can go, for the sidebar and the command palette. */
export function useDestinations(): DestinationGroup[] {
  const content = byCategory(useContentTypes()).map(([category, types]) => ({
    key: `category:${category}`,
    label: category,
    destinations: types.map((type) => ({
      key: type.name,
      label: menuLabel(type),
      icon: iconNamed(type.icon),
      link: typeLink(type),
    })),
  }));
  const access = useUser().isAdministrator ? [{ key: 'access', label: 'Access', destinations: administration }] : [];
  return [
    { key: 'home', destinations: [home] },
    ...content,
    ...access,
    { key: 'developers', label: 'Developers', destinations: [graphiql] },
  ];
}
