import { newId } from '../contract/ids';
import { MINUTE } from '../contract/time';
import { deleteWhere, updateWhere } from './bulk-writes';
import { insertMany, inSlices, marks, type Param, select, write } from './sql';

/**
 * `access` is a change that may alter who sees the issue, and `swept` one that a search found. `recheck` and
 * `last-recheck` look again once Jira's search has had time to catch up. The subject of the others is a project.
 */
export type HintKind =
  | 'changed'
  | 'access'
  | 'deleted'
  | 'swept'
  | 'recheck'
  | 'last-recheck'
  | 'project'
  | 'project-back'
  | 'project-deleted';

/** A note that something in Jira may have changed. It holds ids only. */
export interface NewHint {
  kind: HintKind;
  subjectId: string;
  parentId?: string | null;
  /** What the event said: where the issue is, and which of its aspects changed. Absent, it could be any. */
  projectId?: string;
  aspects?: number;
  /** Of a recheck: what the previous look found. */
  signature?: string;
  dueAt?: number;
}

export interface Hint extends NewHint {
  id: string;
}

/** The `lens_id` of hints that have not been routed to lenses yet. */
export const SITE = '';
/** The `lens_id` of hints that were dealt with, at `due_at`. They are kept until the hourly search has passed them. */
const SEEN = 'seen';
const SEEN_KEPT_MS = 80 * MINUTE;
export const HINTS_PER_READ = 5_000;
/** Jira's index lags by seconds to minutes, so a change that may matter to a query is looked at twice more. */
export const RECHECK_MS = 20_000;
export const LAST_RECHECK_MS = 4 * MINUTE;

const COLUMNS = 'hints (id, lens_id, kind, subject_id, parent_id, signature, due_at)';

const toRow = (lensId: string, hint: NewHint & { id?: string }): Param[] => [
  ...[hint.id ?? newId(), lensId, hint.kind, hint.subjectId, hint.parentId ?? null],
  [hint.projectId, hint.aspects, hint.signature?.slice(0, 10)].join(':'),
  hint.dueAt ?? 0,
];

export const addHints = (lensId: string, hints: readonly NewHint[]): Promise<void> =>
  addRoutedHints(new Map([[lensId, hints]]));

export const addRoutedHints = (byLens: ReadonlyMap<string, readonly NewHint[]>): Promise<void> =>
  insertMany(
    `INSERT IGNORE INTO ${COLUMNS}`,
    [...byLens].flatMap(([lensId, hints]) => hints.map((hint) => toRow(lensId, hint))),
    '',
  );

/**
 * Adds an event's hints, and says whether it was the first event of `window`. One statement does both, so that a bulk
 * change costs one statement an event and one queue event a window.
 */
export async function addEventHints(hints: readonly NewHint[], window: number): Promise<boolean> {
  const rows = [
    ...hints.map((hint) => toRow(SITE, hint)),
    [`window:${window}`, 'window', 'window', 0, null, null, Date.now()],
  ];
  const values = rows.map((row) => `(${marks(row)})`).join(',');
  return (await write(`INSERT IGNORE INTO ${COLUMNS} VALUES ${values}`, ...rows.flat())) === rows.length;
}

export async function readDueHints(lensId: string, limit = HINTS_PER_READ): Promise<Hint[]> {
  const rows = await select<Hint>(
    `SELECT id, kind, subject_id AS subjectId, parent_id AS parentId, signature FROM hints
     WHERE lens_id = ? AND due_at <= ? ORDER BY due_at LIMIT ${Math.min(limit, HINTS_PER_READ)}`,
    ...[lensId, Date.now()],
  );
  return rows.map(({ id, kind, subjectId, parentId, signature: note }) => {
    const [projectId, aspects, signature] = note?.includes(':') ? note.split(':') : [];
    return {
      ...{ id, kind, subjectId: String(subjectId), parentId: parentId && String(parentId) },
      ...{ projectId: projectId || undefined, aspects: Number(aspects) || undefined, signature },
    };
  });
}

export async function deleteHints(hints: readonly Hint[]): Promise<void> {
  await inSlices(
    hints.map(({ id }) => id),
    async (slice) => [await write(`DELETE FROM hints WHERE id IN (${marks(slice)})`, ...slice)],
  );
}

/** Files `hints` as dealt with at `seenAt`, and adds the looks that follow them, in one statement. */
export const fileHints = (hints: readonly Hint[], seenAt: number, next: readonly NewHint[]): Promise<void> =>
  insertMany(
    `INSERT INTO ${COLUMNS}`,
    [
      ...next.map((hint) => toRow(SITE, hint)),
      ...hints.map((hint) => toRow(SEEN, { ...hint, dueAt: seenAt })),
    ],
    'ON DUPLICATE KEY UPDATE lens_id = VALUES(lens_id), parent_id = VALUES(parent_id), due_at = VALUES(due_at)',
  );

/** When each of these issues was last dealt with, if lately. */
export async function readSeenTimes(issueIds: readonly string[]): Promise<Map<string, number>> {
  const rows = await inSlices(issueIds, (slice) =>
    select<{ id: string; at: string }>(
      `SELECT subject_id AS id, MAX(due_at) AS at FROM hints WHERE lens_id = ? AND subject_id IN (${marks(slice)})
       GROUP BY subject_id`,
      ...[SEEN, ...slice.map(Number)],
    ),
  );
  return new Map(rows.map(({ id, at }) => [String(id), Number(at)]));
}

/** After a search that may have lagged behind recent changes, each of those goes to the lenses once more. */
export const distrustRecentLooks = (): Promise<void> =>
  updateWhere(
    'hints',
    `due_at = IF(lens_id = '${SEEN}', due_at + ${LAST_RECHECK_MS}, due_at),
     kind = IF(lens_id = '${SEEN}', 'last-recheck', kind),
     signature = CONCAT(SUBSTRING_INDEX(signature, ':', 2), ':'), lens_id = '${SITE}'`,
    "(lens_id = ? AND due_at > ? AND kind <> 'swept') OR (lens_id = ? AND signature LIKE '%:%:_%')",
    ...[SEEN, Date.now() - LAST_RECHECK_MS, SITE],
  );

export const deleteOldHints = (): Promise<void> =>
  deleteWhere('hints', "lens_id IN ('window', ?) AND due_at < ?", SEEN, Date.now() - SEEN_KEPT_MS);
