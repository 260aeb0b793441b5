import { lazy, type ReactElement, Suspense } from 'react';
import { WithAnnouncements } from '../features/announcements/with-announcements';
import type { CurrentRoute } from '../forge/routes';
import { useRoute } from '../forge/routing';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loading } from '../ui/loading';
import { Crashed } from './crashed';
import { HomePage } from './home/home-page';
import { type LensPageType, LensRoute } from './lens-route';
import { UnknownPage } from './unknown-page';

const TrashPage = lazy(async () => ({
  default: (await import('../features/directory/trash-page')).TrashPage,
}));

function pageFor(route: CurrentRoute, LensPage?: LensPageType): ReactElement {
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
      return <LensRoute lensId={route.lensId} LensPage={LensPage} />;
    case 'unknown':
      return <UnknownPage />;
  }
}

function Routed({ LensPage }: { LensPage?: LensPageType }): ReactElement {
  const route = useRoute();
  // The key gives each page a fresh start, also after another has crashed.
  return (
    <ErrorBoundary key={route.page === 'lens' ? `lens/${route.lensId}` : route.page} fallback={<Crashed />}>
      {pageFor(route, LensPage)}
    </ErrorBoundary>
  );
}

export const globalPage = (LensPage?: LensPageType) =>
  function GlobalPage(): ReactElement {
    return (
      <WithAnnouncements>
        <Routed LensPage={LensPage} />
      </WithAnnouncements>
    );
  };
