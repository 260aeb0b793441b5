import { randomUUID } from 'node:crypto';
import { hasCode, type Refusal } from '../../src/contract/errors';
import { MAX_GENERATORS } from '../../src/contract/limits';
import type { LensClient, ShownLens } from '../../static/client/lens-client';
import { remembered } from '../../static/client/remembered';
import type { Installation } from '../host/installation';
import { asRefusal, connect } from './connect';
import { type ShownRow, toRows } from './to-rows';

export interface Watched {
  rows: ShownRow[];
  notices: string[];
  failures: number;
}

interface Page {
  client: LensClient;
  errors: unknown[];
  lastRows: typeof lastRows;
}

function lastRows(shown: ShownLens, last: number | undefined): ShownRow[] {
  const { nodes } = shown.outline;
  const tail = last === undefined ? nodes : nodes.slice(-(last + MAX_GENERATORS));
  const listed = tail.filter(({ row }) => row.kind !== 'generator');
  const kept = listed.slice(Math.max(0, listed.length - (last ?? Infinity)));
  return toRows({ ...shown, outline: { ...shown.outline, nodes: kept } });
}

const pagesOf = new WeakMap<Installation, Map<string, Page>>();

/** Besides its flags, a page shows a banner for each failed load. */
function countFailedLoads({ client: { sync }, errors }: Page): void {
  let last = sync.state.failure;
  sync.subscribe(() => {
    const { failure } = sync.state;
    if (failure && failure !== last) errors.push(failure.error);
    last = failure;
  });
}

/** Opens a lens and keeps it open, as a visible page does, until the site stops. */
export async function watch(
  site: Installation,
  { as, lensId, viewId }: { as: string; lensId: string; viewId?: string },
): Promise<{ watchId: string } | Refusal> {
  const page = { ...connect(site, as, lensId, { stays: true }), lastRows: remembered(lastRows) };
  const { client } = page;
  const close = (): void => {
    site.onStop.delete(close);
    client.close();
  };
  site.onStop.add(close);
  countFailedLoads(page);
  const opening = client.open(viewId);
  client.follow();
  await opening;
  const { loaded, failure } = client.sync.state;
  if (!loaded) {
    close();
    return asRefusal(failure?.error);
  }
  const watchId = randomUUID();
  pagesOf.set(site, (pagesOf.get(site) ?? new Map<string, Page>()).set(watchId, page));
  return { watchId };
}

export function readWatched(site: Installation, watchId: string, last?: number): Watched | undefined {
  const page = pagesOf.get(site)?.get(watchId);
  if (!page) return undefined;
  const { shown, failure } = page.client.getState();
  const failures = page.errors.length;
  // "Lens not found" takes the place of the whole page.
  if (!shown || hasCode(failure?.error, 'NOT_FOUND')) return { rows: [], notices: [], failures };
  return {
    rows: page.lastRows(shown, last),
    notices: shown.loaded.notices.map(({ code }) => code),
    failures,
  };
}
