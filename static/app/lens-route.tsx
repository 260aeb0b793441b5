import { type ComponentType, lazy, type ReactElement, Suspense, useLayoutEffect } from 'react';
import { Loading } from '../ui/loading';
import { openAhead } from './open-ahead';

export type LensPageType = ComponentType<{ lensId: string }>;

const LazyLensPage = lazy(async () => ({ default: (await import('./lens/lens-page')).LensPage }));

/** `LensPage` is given if its code has arrived, which spares a render that suspends. */
export function LensRoute({
  lensId,
  LensPage = LazyLensPage,
}: {
  lensId: string;
  LensPage?: LensPageType;
}): ReactElement {
  useLayoutEffect(() => openAhead(lensId), [lensId]);
  return (
    <Suspense fallback={<Loading label="Loading the lens" />}>
      <LensPage lensId={lensId} />
    </Suspense>
  );
}
