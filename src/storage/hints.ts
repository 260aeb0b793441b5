import { newId } from '../contract/ids';
import { MINUTE } from '../contract/time';
import { insertMany, inSlices, marks, type Param, select, write } from './sql';

/**
 * `access` is a change that may alter who sees the issue. `recheck` and `last-recheck` look again once Jira's search
 * has had time to catch up. The subject of `project` and `project-deleted` is a project.
 */
export type HintKind =
  'changed' | 'access' | 'deleted' | 'project' | 'project-deleted' | 'recheck' | 'last-recheck';

/** A note that something in Jira may have changed. It holds ids only. */
export interface NewHint {
  kind: HintKind;
  subjectId: string;
  parentId?: string | null;
  /** Of a recheck: what the previous look found. */
  signature?: string | null;
  dueAt?: number;
}

export interface Hint extends NewHint {
  id: string;
}

/** The `lens_id` of hints that have not been routed to lenses yet. */
export const SITE = '';
export const HINTS_PER_READ = 5_000;

const INSERT = 'INSERT IGNORE INTO hints (id, lens_id, kind, subject_id, parent_id, signature, due_at)';

const toRow = (lensId: string, { kind, subjectId, parentId, signature, dueAt }: NewHint): Param[] => [
  ...[newId(), lensId, kind, subjectId, parentId ?? null, signature ?? null, dueAt ?? 0],
];

export const addHints = (lensId: string, hints: readonly NewHint[]): Promise<void> =>
  insertMany(
    INSERT,
    hints.map((hint) => toRow(lensId, hint)),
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
  return (
    (await write(`${INSERT} VALUES ${rows.map((row) => `(${marks(row)})`).join(',')}`, ...rows.flat())) ===
    rows.length
  );
}

export async function readDueHints(lensId: string, limit = HINTS_PER_READ): Promise<Hint[]> {
  const rows = await select<Hint>(
    `SELECT id, kind, subject_id AS subjectId, parent_id AS parentId, signature FROM hints
     WHERE lens_id = ? AND due_at <= ? ORDER BY due_at LIMIT ${limit}`,
    ...[lensId, Date.now()],
  );
  return rows.map((row) => ({
    ...row,
    subjectId: String(row.subjectId),
    parentId: row.parentId && String(row.parentId),
  }));
}

export async function deleteHints(hints: readonly Hint[]): Promise<void> {
  await inSlices(
    hints.map(({ id }) => id),
    async (slice) => [await write(`DELETE FROM hints WHERE id IN (${marks(slice)})`, ...slice)],
  );
}

/** After a search that may have lagged behind recent changes, their rechecks go to the lenses whatever they find. */
export async function distrustRechecks(): Promise<void> {
  await write('UPDATE hints SET signature = NULL WHERE lens_id = ? AND signature IS NOT NULL', SITE);
}

export async function deleteOldWindows(): Promise<void> {
  await write("DELETE FROM hints WHERE lens_id = 'window' AND due_at < ?", Date.now() - MINUTE);
}

/** Every issue with a waiting hint that may alter who sees it, however long the backlog. */
export async function readAccessHinted(): Promise<string[]> {
  const rows = await select<{ id: string }>(
    "SELECT DISTINCT subject_id AS id FROM hints WHERE lens_id = ? AND kind IN ('access', 'deleted') LIMIT 150000",
    SITE,
  );
  return rows.map(({ id }) => String(id));
}
