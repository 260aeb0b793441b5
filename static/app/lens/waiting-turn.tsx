import Spinner from '@atlaskit/spinner/spinner';
import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../ui/counted';
import { EmptyState } from '../../ui/empty-state';

/** Shown until the time at which the page calls again. */
export function WaitingTurn({ until }: { until: number }): ReactElement {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1_000);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.ceil((until - now) / 1_000);

  return (
    // The count is not read out each second.
    <div role="status" aria-atomic="false">
      <EmptyState
        title="Lens is busy"
        headingLevel={1}
        image={<Spinner size="large" label="Waiting" />}
        description={
          <>
            Many people are using Lens on this site right now. This lens opens by itself, so there is no need
            to reload.{' '}
            <span aria-live="off">
              {seconds > 0 ? `About ${counted(seconds, 'second', 'seconds')} to go.` : 'Opening now.'}
            </span>
          </>
        }
      />
    </div>
  );
}
