import { QueryClient } from '@tanstack/react-query';
import { hasCode } from '../../src/contract/errors';

export const queryClient = new QueryClient({
  defaultOptions: {
    // Offline, a call should fail and say so; by default it would wait in silence.
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      retry: (failures, error) =>
        failures < 1 && hasCode(error, 'DISCONNECTED', 'INTERNAL', 'STORAGE_UNAVAILABLE'),
    },
    mutations: { networkMode: 'always' },
  },
});
