import { lazy, type ReactElement, Suspense } from 'react';
import { HomePage } from '../home/home-page';
import { TrashPage } from '../home/trash-page';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loading } from '../ui/loading';
import { Crashed } from './crashed';
import type { CurrentRoute } from './routes';
import { startRouting, useRoute } from './routing';
import { UnknownPage } from './unknown-page';

const LensPage = lazy(async () => ({ default: (await import('../lens/lens-page')).LensPage }));

function pageFor(route: CurrentRoute): ReactElement {
  switch (route.page) {
    case 'home':
      return <HomePage />;
    case 'trash':
      return <TrashPage />;
    case 'lens':
      return (
        <Suspense fallback={<Loading label="Loading the lens" />}>
          <LensPage lensId={route.lensId} />
        </Suspense>
      );
    case 'unknown':
      return <UnknownPage />;
  }
}

function GlobalPage(): ReactElement {
  const route = useRoute();
  // The key gives each page a fresh start, also after another has crashed.
  return (
    <ErrorBoundary key={route.page === 'lens' ? `lens/${route.lensId}` : route.page} fallback={<Crashed />}>
      {pageFor(route)}
    </ErrorBoundary>
  );
}

export async function startGlobalPage(): Promise<ReactElement> {
  await startRouting();
  return <GlobalPage />;
}
