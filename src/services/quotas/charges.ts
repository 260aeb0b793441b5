import { LensError } from '../../contract/errors';
import { QUOTAS } from '../../contract/limits';
import { jsonBytes } from '../../core/batching/bytes';
import type { PlacedRow, RowChange } from '../../core/tree/placed-tree';
import { deadline } from '../../jira/invocation';
import { ROW_BYTES } from '../../storage/lens-sizes';
import type { LensRecord } from '../../storage/lenses';
import { addCharge, NO_USE, readUse, type Use } from '../../storage/storage-use';
import { optional } from '../platform/error-reports';
import { requireRoomToCache } from './cached-issues';
import { MEASURES, measureUse } from './measure-use';

/** A change that adds no row and less than this is not worth two statements. Upkeep trims the log and measures the lens. */
const TRIFLE_BYTES = 2_000;
/** What a call needs for its own work, after measuring. */
const RESERVE_MS = 15_000;

const count = (value: number): string => value.toLocaleString('en');
const EMPTY_TRASH = 'delete lenses and empty the trash';

const REFUSALS: Record<keyof Use, string> = {
  rows: `One person can keep at most ${count(QUOTAS.rows)} rows in all lenses together. Remove rows, narrow your queries, or ${EMPTY_TRASH}.`,
  queries: `One person can keep at most ${count(QUOTAS.queries)} queries in all lenses together. Remove generators, or ${EMPTY_TRASH}.`,
  viewBytes: `One person can keep at most ${QUOTAS.viewBytes / 1e6} MB of views and own copies of views. Delete or reset views, or shorten their filters.`,
  totalBytes: `One person can store at most ${QUOTAS.totalBytes / 1e6} MB in Lens, with the history of their changes. To make room, ${EMPTY_TRASH}.`,
};

async function exceeded(accountId: string, added: Use): Promise<keyof Use | undefined> {
  const used = await readUse(accountId);
  return MEASURES.find((measure) => added[measure] > 0 && used[measure] + added[measure] > QUOTAS[measure]);
}

/** Charges are estimates that err high, so nobody is refused before their lenses have been measured. */
async function requireRoom(accountId: string, added: Use): Promise<void> {
  if (!(await exceeded(accountId, added))) return;
  await measureUse(deadline(RESERVE_MS), accountId);
  const over = await exceeded(accountId, added);
  if (over) throw new LensError('LIMIT', REFUSALS[over]);
}

const record = (accountId: string, lensId: string, use: Use): Promise<void> =>
  optional('quota', addCharge({ accountId, lensId, ...use }));

/** Before views grow by `bytes`, or after they shrank. */
export async function chargeViews(accountId: string, lensId: string, bytes: number): Promise<void> {
  const added = { ...NO_USE, viewBytes: bytes, totalBytes: bytes };
  if (bytes > 0) await requireRoom(accountId, added);
  if (bytes !== 0) await record(accountId, lensId, added);
}

/** Before anything else in a lens grows by `bytes`. */
export async function chargeBytes(accountId: string, lensId: string, bytes: number): Promise<void> {
  await requireRoom(accountId, { ...NO_USE, totalBytes: bytes });
  await record(accountId, lensId, { ...NO_USE, totalBytes: bytes });
}

/** Before a person's open rows are remembered. That happens at every click, so a usual list is free. */
export async function chargeExpansion(accountId: string, lensId: string, bytes: number): Promise<void> {
  if (bytes >= 4 * TRIFLE_BYTES) await chargeBytes(accountId, lensId, bytes);
}

const isQuery = (row: PlacedRow | null): boolean =>
  row?.content.kind === 'generator' && 'jql' in row.content.generator.config;

const bringsIssues = ({ before, after }: RowChange): boolean =>
  !before && after !== null && after.content.kind !== 'folder';

/**
 * Before a change is committed. One that leaves fewer rows, or shorter ones, is never refused. Lens's own changes are
 * nobody's, except those that fill a new lens.
 */
export async function chargeChange(
  lens: LensRecord,
  authorId: string | null,
  changes: readonly RowChange[],
): Promise<void> {
  const accountId = authorId ?? (lens.state === 'draft' ? lens.ownerId : null);
  const added = { ...NO_USE };
  let grown = 0;
  for (const { before, after } of changes) {
    const [was, is] = [before ? jsonBytes(before.content) : 0, after ? jsonBytes(after.content) : 0];
    added.rows += Number(Boolean(after)) - Number(Boolean(before));
    added.queries += Number(isQuery(after)) - Number(isQuery(before));
    // The log keeps both states, and the row the new one.
    added.totalBytes += ROW_BYTES + was + 2 * is;
    grown += is - was;
  }
  if (!accountId || (added.rows === 0 && added.totalBytes < TRIFLE_BYTES)) return;
  if (added.rows > 0 && changes.some(bringsIssues)) await requireRoomToCache(lens.ownerId);
  if (grown >= 0 || added.rows > 0) await requireRoom(accountId, added);
  await record(accountId, lens.id, added);
}
