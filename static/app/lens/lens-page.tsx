import Button from '@atlaskit/button/default/button';
import type { ReactElement } from 'react';
import { hasCode } from '../../../src/contract/errors';
import { RecheckButton } from '../../features/sharing/recheck-button';
import { navigate } from '../../forge/routing';
import { useWindowTitle } from '../../forge/use-window-title';
import { EmptyState } from '../../ui/empty-state';
import { ErrorState } from '../../ui/error-state';
import { Loading } from '../../ui/loading';
import { LensWorkspace } from './lens-workspace';
import { useLensClient } from './use-lens-client';
import { WaitingTurn } from './waiting-turn';

const goHome = (): void => navigate({ page: 'home' });

function OpenLens({ lensId }: { lensId: string }): ReactElement {
  const { client, state, announcements } = useLensClient(lensId);
  const [{ sync }, { loaded, shown }] = [client, state];
  const error = state.failure?.error;
  const missing = hasCode(error, 'NOT_FOUND');
  useWindowTitle(missing ? 'Lens not found' : loaded?.lens.name);

  if (missing) {
    const actions = (
      <>
        <Button appearance="primary" onClick={goHome}>
          Go to all lenses
        </Button>
        <RecheckButton onReload={sync.refresh} />
      </>
    );
    return (
      <EmptyState headingLevel={1} title="Lens not found" description={error.message} actions={actions} />
    );
  }
  if (shown)
    return <LensWorkspace client={client} state={state} shown={shown} announcements={announcements} />;
  if (state.busyUntil !== undefined) return <WaitingTurn until={state.busyUntil} />;
  if (!state.failure) return <Loading label="Loading the lens" />;
  return (
    <ErrorState error={error} title="This lens could not be opened" headingLevel={1} onRetry={sync.refresh}>
      <Button onClick={goHome}>Go to all lenses</Button>
    </ErrorState>
  );
}

export function LensPage({ lensId }: { lensId: string }): ReactElement {
  return <OpenLens key={lensId} lensId={lensId} />;
}
