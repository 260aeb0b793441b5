import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { callsAwaitingSetUp } from '../forge/after-set-up';
import { queryClient } from '../forge/query-client';
import { useStore } from '../forge/use-store';
import { ErrorBoundary } from '../ui/error-boundary';
import { Flags } from '../ui/flags';
import { Crashed } from './crashed';
import { SettingUp } from './setting-up';

/** What every module's page stands in. */
export function Shell({ children }: { children: ReactNode }): ReactElement {
  const settingUp = useStore(callsAwaitingSetUp) > 0;
  return (
    <QueryClientProvider client={queryClient}>
      {settingUp && (
        <main aria-label="Lens">
          <SettingUp />
        </main>
      )}
      {/* The page stays mounted: its calls are the ones that are waiting. */}
      <main aria-label="Lens" hidden={settingUp}>
        <ErrorBoundary fallback={<Crashed />}>{children}</ErrorBoundary>
      </main>
      <Flags />
    </QueryClientProvider>
  );
}
