import { useRouter } from '@tanstack/react-router';
import { useEffect } from 'react';
import { graphql } from '../api/graphql';
import { queryClient } from '../api/queryClient';
import type { AdminRouter } from '../shell/addresses';
import { settle } from './registry';

/** How long a missing component is waited for, in milliseconds, before its placeholder appears. */
const patience = 3000;

let started = false;

async function loadModules(router: AdminRouter) {
  const { adminModules } = await queryClient.fetchQuery({
    queryKey: ['adminModules'],
    queryFn: () => graphql<{ adminModules: string[] }>('query AdminModules { adminModules }'),
  });
  if (adminModules.length === 0) return;
  const api = import('./createAdmin');

  await Promise.all(
    adminModules.map(async (address, rank) => {
      try {
        const url = new URL(address, document.baseURI).href;
        const [{ createAdmin }, module] = await Promise.all([api, import(/* @vite-ignore */ url)]);
        await module.default(createAdmin(rank, router));
      } catch (error) {
        console.error(`The admin module ${address} failed.`, error);
      }
    }),
  );
}

/** Loads the features' modules, once. Nothing waits for them, and none waits for another. */
export function useModules() {
  const router = useRouter();
  useEffect(() => {
    if (started) return;
    started = true;
    setTimeout(settle, patience);
    loadModules(router)
      .catch((error) => console.error('The admin modules could not be listed.', error))
      .finally(settle);
  }, [router]);
}
