import { chunks, mapLimited } from '../core/batching/batches';
import { insertMany, inSlices, marks, select, write } from './sql';

// `generated_issues` indexes the generators' results by issue. It may list too much for a while, never too little.

const IDS_PER_READ = 20_000;
const ISSUES_PER_LOOK_UP = 500;
/** Of at most 90 bytes each, in an answer of 4 MiB. */
const HOLDINGS_PER_READ = 40_000;

export const addGenerated = (lensId: string, issueIds: readonly string[]): Promise<void> =>
  insertMany(
    'INSERT IGNORE INTO generated_issues (lens_id, issue_id)',
    issueIds.map((id) => [lensId, Number(id)]),
    '',
  );

export async function deleteGenerated(lensId: string, issueIds: readonly string[]): Promise<void> {
  await inSlices(issueIds, async (slice) => [
    await write(
      `DELETE FROM generated_issues WHERE lens_id = ? AND issue_id IN (${marks(slice)})`,
      lensId,
      ...slice.map(Number),
    ),
  ]);
}

export async function readGenerated(lensId: string): Promise<Set<string>> {
  const ids = new Set<string>();
  for (let last = 0; ;) {
    const rows = await select<{ id: string }>(
      `SELECT issue_id AS id FROM generated_issues WHERE lens_id = ? AND issue_id > ? ORDER BY issue_id LIMIT ${IDS_PER_READ}`,
      ...[lensId, last],
    );
    for (const { id } of rows) ids.add(String(id));
    if (rows.length < IDS_PER_READ) return ids;
    last = Number(rows.at(-1)?.id);
  }
}

interface Holding {
  lens_id: string;
  issue_id: string;
}

/** An answer that would be too long is asked for in halves. */
async function readHoldings(issueIds: readonly string[]): Promise<Holding[]> {
  const rows = await select<Holding>(
    `SELECT lens_id, issue_id FROM lens_rows WHERE issue_id IN (${marks(issueIds)})
     UNION SELECT lens_id, issue_id FROM generated_issues WHERE issue_id IN (${marks(issueIds)})
     LIMIT ${HOLDINGS_PER_READ}`,
    ...[...issueIds, ...issueIds].map(Number),
  );
  if (rows.length < HOLDINGS_PER_READ || issueIds.length === 1) return rows;
  return (await mapLimited(chunks(issueIds, Math.ceil(issueIds.length / 2)), 1, readHoldings)).flat();
}

/** By issue, the lenses that hold it by hand or through a generator, trashed ones included. */
export async function readHolders(issueIds: readonly string[]): Promise<Map<string, string[]>> {
  const holders = new Map<string, string[]>();
  const names = new Map<string, string>();
  await mapLimited(chunks(issueIds, ISSUES_PER_LOOK_UP), 4, async (slice) => {
    for (const { issue_id: issueId, lens_id: lensId } of await readHoldings(slice)) {
      // One string for each lens, however many issues it holds.
      if (!names.has(lensId)) names.set(lensId, lensId);
      if (!holders.has(String(issueId))) holders.set(String(issueId), []);
      holders.get(String(issueId))?.push(names.get(lensId) ?? lensId);
    }
  });
  return holders;
}

export const readLensesHolding = async (issueIds: readonly string[]): Promise<Set<string>> =>
  new Set([...(await readHolders(issueIds)).values()].flat());
