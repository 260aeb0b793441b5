import { IN_USE_MS, WAITING, waitingParams } from './runs';
import { type Param, select } from './sql';

const LENSES_PER_READ = 200;

/** What in Jira a lens's generators depend on, so that a changed issue can be routed without reading the lens. */
export interface Interests {
  /** The conditions of its inserters. */
  queries: string[];
  children: boolean;
  links: boolean;
  filters: boolean;
}

export interface LensInUse extends Interests {
  lensId: string;
}

const NO_INTERESTS: Interests = { queries: [], children: false, links: false, filters: false };

export async function readLensesInUse(condition = '1 = 1', ...params: Param[]): Promise<LensInUse[]> {
  const lenses: LensInUse[] = [];
  for (;;) {
    const rows = await select<{ lens_id: string; interests: string | null }>(
      `SELECT r.lens_id, r.interests FROM lens_runs r JOIN lenses l ON l.id = r.lens_id
       WHERE l.state = 'live' AND r.used_at > ? AND r.lens_id > ? AND ${condition} ORDER BY r.lens_id LIMIT ${LENSES_PER_READ}`,
      ...[Date.now() - IN_USE_MS, lenses.at(-1)?.lensId ?? '', ...params],
    );
    for (const { lens_id: lensId, interests } of rows) {
      lenses.push({ lensId, ...(interests ? (JSON.parse(interests) as Interests) : NO_INTERESTS) });
    }
    if (rows.length < LENSES_PER_READ) return lenses;
  }
}

export const readLensesWaiting = (): Promise<LensInUse[]> => readLensesInUse(WAITING, ...waitingParams());

export const readLensesUnreconciled = (since: number): Promise<LensInUse[]> =>
  readLensesInUse('r.reconciled_at < ? AND r.full_request <= r.served', since);
