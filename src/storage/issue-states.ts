import { eraseBaselineDates } from './baselines';
import { updateIssues } from './issue-writes';
import { versionPart } from './issues';
import { insertMany } from './sql';

/** Later than any fetch. */
const FINAL = { version: 'final', time: Number.MAX_SAFE_INTEGER };
const ERASED = 'issue_key = NULL, fields = NULL, extras = NULL, parent_id = NULL, relations = NULL';

/**
 * The copy may be out of date, so viewers read the issue back until it is fetched again. A fetch that began before now
 * does not count. With `secured`, it is also never taken for deleted merely because the app cannot see it.
 */
export function markStale(ids: readonly string[], secured: boolean): Promise<void> {
  const now = Date.now();
  return updateIssues(
    ids,
    `state = IF(state = 'cached', 'stale', state), secured = GREATEST(secured, ?), relations = NULL,
     relations_at = ?, access_at = ?, version = CONCAT(LEFT(version, 14), ?)`,
    "state IN ('cached', 'stale', 'unseen')",
    ...[Number(secured), now, now, versionPart(now)],
  );
}

/** Jira did not show these to the app. They may be deleted, trashed or shut off, so only the content goes. */
export const markUnseen = (ids: readonly string[]): Promise<void> =>
  updateIssues(
    ids,
    `state = 'unseen', ${ERASED}, access_hash = '', access_at = ?`,
    "state IN ('cached', 'stale')",
    Date.now(),
  );

/** Erases the content and bars it from coming back, even for ids that are not cached but may be on their way. */
export async function writeTombstones(ids: readonly string[], state: 'deleted' | 'blocked'): Promise<void> {
  await insertMany(
    'INSERT INTO issues (id, state, secured, access_hash, access_at, changed_at, version, relations_at)',
    ids
      .toSorted((a, b) => Number(a) - Number(b))
      .map((id) => [id, state, 1, '', Date.now(), Date.now(), FINAL.version, FINAL.time]),
    `ON DUPLICATE KEY UPDATE ${ERASED}, state = IF(state = 'deleted', state, VALUES(state)), access_hash = '',
     access_at = VALUES(access_at), changed_at = VALUES(changed_at), version = VALUES(version), relations_at = VALUES(relations_at)`,
  );
  if (state === 'blocked') await eraseBaselineDates(ids);
}

/** The issues stay without content until Jira gives them again. One blocked after `askedAt` stays blocked. */
export const liftBlocks = (ids: readonly string[], askedAt: number): Promise<void> =>
  updateIssues(
    ids,
    "state = 'unseen', version = '', relations_at = 0, access_at = ?",
    `state = 'blocked' AND changed_at <= ${askedAt}`,
    Date.now(),
  );
