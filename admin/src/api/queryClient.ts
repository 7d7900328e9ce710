import { QueryClient } from '@tanstack/react-query';
import { hasCode } from './errors';

export const queryClient = new QueryClient({
  defaultOptions: {
    // The server may be on this machine or network, so the browser's idea of being offline says nothing.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 1 && hasCode(error, 'UNAVAILABLE') },
    mutations: { networkMode: 'always' },
  },
});
