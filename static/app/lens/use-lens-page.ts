import { useDeferredValue, useMemo } from 'react';
import { tally } from '../../../src/core/outline/tally';
import type { LensClient, ShownLens } from '../../client/lens-client';
import type { SyncState } from '../../client/outline-sync';
import { useTreeView } from '../../grid/use-tree-view';
import type { LensPage } from '../../page/feature';

export interface OpenLens {
  client: LensClient;
  state: SyncState;
  shown: ShownLens;
}

/** Adds to the client's lens what only the page holds: which rows are open and selected. */
export function useLensPage({ client, state, shown }: OpenLens): LensPage {
  const { loaded, outline } = shown;
  const view = useTreeView(outline, loaded.expansion);
  const talliedRows = useDeferredValue(state.rows);
  const counts = useMemo(() => tally(talliedRows), [talliedRows]);
  const { submit, connection } = client;
  return {
    ...shown,
    client,
    state,
    view,
    counts,
    submit,
    issues: loaded.issues,
    canEdit: loaded.lens.can.edit,
    announce: connection.announce,
  };
}
