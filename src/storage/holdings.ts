import { insertMany, inSlices, marks, select, write } from './sql';

// `generated_issues` indexes the generators' results by issue. It may list too much for a while, never too little.

const IDS_PER_READ = 20_000;
/** Keeps an answer small even if every lens holds every issue. */
const ISSUES_PER_LOOK_UP = 500;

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

/** By issue, the lenses that hold it by hand or through a generator, trashed ones included. */
export async function readHolders(issueIds: readonly string[]): Promise<Map<string, string[]>> {
  const rows = await inSlices(
    issueIds,
    (slice) =>
      select<{ lens_id: string; issue_id: string }>(
        `SELECT lens_id, issue_id FROM lens_rows WHERE issue_id IN (${marks(slice)})
         UNION SELECT lens_id, issue_id FROM generated_issues WHERE issue_id IN (${marks(slice)})`,
        ...[...slice, ...slice].map(Number),
      ),
    ISSUES_PER_LOOK_UP,
  );
  const holders = new Map<string, string[]>();
  for (const row of rows)
    holders.set(String(row.issue_id), [...(holders.get(String(row.issue_id)) ?? []), row.lens_id]);
  return holders;
}

export const readLensesHolding = async (issueIds: readonly string[]): Promise<Set<string>> =>
  new Set([...(await readHolders(issueIds)).values()].flat());
