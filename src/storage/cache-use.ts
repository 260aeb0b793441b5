import { lengthOf } from './bulk-writes';
import { digest } from './digest';
import { readValue, writeValue } from './kvs';
import { ROW_BYTES } from './lens-sizes';
import { select } from './sql';

/** One issue in so many is weighed. A prime, so that no stride in a site's ids can miss it. */
export const WEIGHED_EVERY = 31;
const KEY = 'cache-owners';

/** The owners, or that one, whose lenses hold about `bytes` of cached issues or more. An issue counts once for each owner. */
export async function readOwnersCaching(bytes: number, only?: string): Promise<string[]> {
  const held = ['lens_rows', 'generated_issues'].map(
    (table) =>
      `SELECT l.owner_id, h.issue_id FROM ${table} h JOIN lenses l ON l.id = h.lens_id
       WHERE MOD(h.issue_id, ${WEIGHED_EVERY}) = 0 AND l.state <> 'purged'${only ? ' AND l.owner_id = ?' : ''}`,
  );
  const rows = await select<{ id: string }>(
    `SELECT held.owner_id AS id FROM (${held.join(' UNION ')}) held JOIN issues ON issues.id = held.issue_id
     GROUP BY held.owner_id HAVING SUM(${lengthOf('issues')} + ${ROW_BYTES}) >= ? LIMIT 5000`,
    ...(only ? [only, only] : []),
    Math.ceil(bytes / WEIGHED_EVERY),
  );
  return rows.map(({ id }) => id);
}

const readMarks = async (): Promise<string[]> => (await readValue<string[]>(KEY)) ?? [];

export const isMarkedOverCache = async (accountId: string): Promise<boolean> =>
  (await readMarks()).includes(digest(accountId));

/** As digests, so that there is no account id to erase here. */
export async function markOverCache(accountIds: readonly string[]): Promise<void> {
  const marks = accountIds.map((id) => digest(id)).sort();
  if (marks.join() !== (await readMarks()).join()) await writeValue(KEY, marks);
}
