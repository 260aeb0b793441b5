import { HOUR, MINUTE } from '../contract/time';
import { ALL_ASPECTS } from '../core/generators/aspects';
import { selectPages } from './paged-reads';
import { IN_USE_MS, waiting } from './runs';

/** Of one lens's queries together. Longer ones are left out, and the lens's own run judges each change. */
export const ROUTED_BYTES = 12_000;

/** What one of a lens's queries depends on. */
export interface Watch {
  /** Its condition, unless the lens's queries are too long to be read for every change. */
  where?: string;
  /** A filter's, which judges only the issues that the lens holds. */
  filter?: boolean;
  aspects: number;
  authorId?: string;
  scoped?: boolean;
}

/** What in Jira a lens's generators depend on, so that a changed issue can be routed without reading the lens. */
export interface Interests {
  watches: Watch[];
  /** Who is charged for the work that is no one query's. */
  payerId?: string;
  children: boolean;
  links: boolean;
  /** Children stand in Rank order. */
  ranked?: boolean;
}

export interface LensInUse extends Interests {
  lensId: string;
  /** Someone may have it open. */
  watched: boolean;
  /** Jira refuses one of its queries. */
  failing: boolean;
  /** It has work to do, and no queue event on its way. */
  waiting: boolean;
  /** When its last check began, or `undefined` if another is asked for already. */
  checkedAt?: number;
}

/** Release 1.0.0 stored `queries` and `filters`. The lens's next run replaces them. */
function toInterests(stored: string | null): Interests {
  const parsed = JSON.parse(stored ?? '{}') as Partial<Interests & { queries: string[]; filters: boolean }>;
  const { watches, payerId, children = false, links = false, queries = [], filters } = parsed;
  const unknown = queries.length > 0 || filters ? [{ aspects: ALL_ASPECTS }] : [];
  return { watches: watches ?? unknown, payerId, children, links, ranked: parsed.ranked };
}

/** An open page asks every five minutes at least, and then renews its presence if that is four minutes old. */
const PRESENT_MS = 11 * MINUTE;

/** Pages of release 1.0.0 note no presence. They are told of changes for a while after they open, and poll after that. */
const watched = (since: number): string =>
  `EXISTS (SELECT 1 FROM lens_watchers w WHERE w.lens_id = r.lens_id AND w.seen_at > ${since})
   OR r.used_at > ${since - HOUR}
     AND EXISTS (SELECT 1 FROM lens_people p WHERE p.lens_id = r.lens_id AND p.opened_at > ${since})`;

interface Row {
  lens_id: string;
  watched: number | string;
  failing: number | string | null;
  waiting: number | string;
  checked_at: string | null;
  interests: string | null;
}

export async function readLensesInUse(): Promise<LensInUse[]> {
  const lenses: LensInUse[] = [];
  const pages = selectPages<Row>({
    columns: `r.lens_id, (${watched(Date.now() - PRESENT_MS)}) AS watched, r.failed_rows <> '[]' AS failing, (${waiting('r')}) AS waiting,
      IF(r.full_request <= r.served, r.reconciled_at, NULL) AS checked_at`,
    rowBytes: 200,
    json: ['r.interests'],
    from: 'lens_runs r JOIN lenses l ON l.id = r.lens_id',
    where: "l.state = 'live' AND r.used_at > ?",
    params: [Date.now() - IN_USE_MS],
    key: 'r.lens_id',
    rows: 500,
  });
  for await (const page of pages) {
    for (const row of page) {
      lenses.push({
        ...{ lensId: row.lens_id, watched: Number(row.watched) > 0, ...toInterests(row.interests) },
        ...{ failing: Number(row.failing) > 0, waiting: Number(row.waiting) > 0 },
        checkedAt: row.checked_at === null ? undefined : Number(row.checked_at),
      });
    }
  }
  return lenses;
}
