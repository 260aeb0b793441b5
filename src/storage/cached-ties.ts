import { updateWhere } from './bulk-writes';
import { scanIssues, selectIssues } from './issues';
import { inSlices, marks } from './sql';

/** By child, the parent of each current copy that the app can read and whose parent is among `parentIds`. */
export async function readCachedChildren(parentIds: readonly string[]): Promise<Map<string, string>> {
  const rows = await inSlices(parentIds, (slice) =>
    scanIssues<{ id: string; parent_id: string }>(
      'id, parent_id',
      `parent_id IN (${marks(slice)}) AND state = 'cached' AND (secured = 0 OR relations IS NOT NULL)`,
      ...slice.map(Number),
    ),
  );
  return new Map(rows.map((row) => [String(row.id), String(row.parent_id)]));
}

export async function readIssueKeys(ids: readonly string[]): Promise<{ id: string; key: string }[]> {
  const rows = await selectIssues<{ id: string; issue_key: string }>('id, issue_key', ids, {
    condition: 'issue_key IS NOT NULL',
  });
  return rows.map((row) => ({ id: String(row.id), key: row.issue_key }));
}

/** Jira leaves out links to issues that are out of the app's sight, so these are all in doubt when some come back. */
export const forgetRelations = (now: number): Promise<void> =>
  updateWhere(
    'issues',
    `relations = NULL, relations_at = ${now}`,
    'relations IS NOT NULL AND relations_at < ?',
    now,
  );
