import { lazy, type ReactElement, Suspense, useLayoutEffect } from 'react';
import { firstCall } from '../client/queueing';
import { invokeAhead } from '../forge/bridge';
import { currentRoute } from '../forge/routing';
import { viewIdIn } from '../forge/view-address';
import { Loading } from '../ui/loading';

const LensPage = lazy(async () => ({ default: (await import('./lens/lens-page')).LensPage }));

/** Nearly every visit ends in a lens, so its code is fetched at once; only a lens waits for it. */
export function preloadLensPage(): void {
  import('./lens/lens-page').catch(() => undefined);
}

export function LensRoute({ lensId }: { lensId: string }): ReactElement {
  // The loader's first call, sent while the grid's code is still on its way.
  useLayoutEffect(() => invokeAhead('openLens', firstCall(lensId, viewIdIn(currentRoute().query))), [lensId]);
  return (
    <Suspense fallback={<Loading label="Loading the lens" />}>
      <LensPage lensId={lensId} />
    </Suspense>
  );
}
