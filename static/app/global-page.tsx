import { lazy, type ReactElement, Suspense } from 'react';
import { WithAnnouncements } from '../features/announcements/with-announcements';
import type { CurrentRoute } from '../forge/routes';
import { startRouting, useRoute } from '../forge/routing';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loading } from '../ui/loading';
import { Crashed } from './crashed';
import { HomePage } from './home/home-page';
import { LensRoute, preloadLensPage } from './lens-route';
import { UnknownPage } from './unknown-page';

const TrashPage = lazy(async () => ({
  default: (await import('../features/directory/trash-page')).TrashPage,
}));

function pageFor(route: CurrentRoute): ReactElement {
  switch (route.page) {
    case 'home':
      return <HomePage />;
    case 'trash':
      return (
        <Suspense fallback={<Loading label="Loading the trash" />}>
          <TrashPage />
        </Suspense>
      );
    case 'lens':
      return <LensRoute lensId={route.lensId} />;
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
  preloadLensPage();
  await startRouting();
  return (
    <WithAnnouncements>
      <GlobalPage />
    </WithAnnouncements>
  );
}
