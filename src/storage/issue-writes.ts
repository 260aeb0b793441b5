import { lengthOf } from './bulk-writes';
import { digest } from './digest';
import { EXTRAS_BYTES, taggedCells, tagOf, toColumns } from './issue-format';
import { type IssueRecord, selectIssues, versionPart } from './issues';
import { insertMany, marks, type Param, unlessOlder, write } from './sql';

const CONTENT = ['state', 'issue_key', 'project_id', 'parent_id', 'fields', 'secured', 'access_hash'];
/** TiDB charges the rows that an UPDATE fetches to the statement's 16 MiB. */
const BYTES_PER_UPDATE = 6_000_000;
const LEAST_ROW_BYTES = 3_000;
/** So few fit, however long they are. */
const FEW_IDS = 8;

const KEPT_EXTRAS = `IF(LENGTH(extras) < ${EXTRAS_BYTES}, extras, '')`;

export interface Extras {
  /** Which of the issues' fields are extra ones. */
  ids: readonly string[];
  /** They are all that the issues should keep. Otherwise the rest stay, for as long as the issue is not updated. */
  areAll: boolean;
}

const ifAltered = (same: string, column: string): string => `IF(${same}, ${column}, VALUES(changed_at))`;

/** An older version never overwrites a newer one, and nothing overwrites a tombstone. */
export async function writeIssues(
  issues: readonly IssueRecord[],
  fetchedAt: number,
  extras: Extras,
): Promise<void> {
  const rows = issues
    .toSorted((a, b) => Number(a.id) - Number(b.id))
    .map(({ id, key, projectId, parentId, fields, secured, access, relations, updatedAt }): Param[] => {
      const [usual, extra] = toColumns(fields, extras.ids);
      return [
        ...[id, 'cached', key, projectId, parentId, usual, Number(secured), digest(access), extra],
        ...[relations ? JSON.stringify(relations) : null, relations ? fetchedAt : 0],
        ...[0, Date.now(), versionPart(updatedAt) + versionPart(fetchedAt)],
      ];
    });
  // Adding one person's column is no change to the issue, which would have everybody's page read it again.
  const same = [
    'issue_key <=> VALUES(issue_key) AND fields <=> VALUES(fields)',
    '(VALUES(relations) IS NULL OR relations <=> VALUES(relations))',
    ...(extras.areAll ? ["COALESCE(extras, '') = VALUES(extras)"] : []),
  ];
  const upsert = unlessOlder('version', CONTENT, {
    access_at: ifAltered('access_hash = VALUES(access_hash)', 'access_at'),
    changed_at: ifAltered(same.join(' AND '), 'changed_at'),
    extras: extras.areAll
      ? 'VALUES(extras)'
      : `CONCAT(IF(LEFT(version, 14) = LEFT(VALUES(version), 14), ${KEPT_EXTRAS}, ''), VALUES(extras))`,
  });
  await insertMany(
    `INSERT INTO issues (id, ${CONTENT.join(', ')}, extras, relations, relations_at, access_at, changed_at, version)`,
    rows,
    `${upsert}, relations = IF(VALUES(relations_at) > 0 AND VALUES(relations_at) >= relations_at, VALUES(relations), relations),
     relations_at = GREATEST(relations_at, VALUES(relations_at))`,
  );
}

async function slicesByBytes(ids: readonly string[]): Promise<string[][]> {
  if (ids.length <= FEW_IDS) return ids.length > 0 ? [[...ids]] : [];
  const long = await selectIssues<{ id: string; bytes: string }>(`id, ${lengthOf('issues')} AS bytes`, ids, {
    condition: `${lengthOf('issues')} > ${LEAST_ROW_BYTES}`,
  });
  const sizes = new Map(long.map(({ id, bytes }) => [String(id), Number(bytes)]));
  const slices: string[][] = [];
  let left = 0;
  for (const id of ids) {
    const bytes = sizes.get(id) ?? LEAST_ROW_BYTES;
    if (bytes > left) {
      slices.push([]);
      left = BYTES_PER_UPDATE;
    }
    left -= bytes;
    slices.at(-1)?.push(id);
  }
  return slices;
}

/** `params` are for the assignments, then for the condition. */
export async function updateIssues(
  ids: readonly string[],
  assignments: string,
  condition: string,
  ...params: Param[]
): Promise<void> {
  for (const slice of await slicesByBytes(ids)) {
    await write(
      `UPDATE issues SET ${assignments} WHERE ${condition} AND id IN (${marks(slice)})`,
      ...params,
      ...slice.map(Number),
    );
  }
}

/** Notes that the issues have no value in these fields, but for any that has changed since Jira was asked. */
export const markEmpty = (
  ids: readonly string[],
  fields: readonly string[],
  askedAt: number,
): Promise<void> =>
  updateIssues(
    ids,
    `extras = CONCAT(${KEPT_EXTRAS}, ?)`,
    "fields IS NOT NULL AND changed_at <= ? AND INSTR(COALESCE(extras, ''), ?) = 0",
    ...[taggedCells(fields, {}), askedAt, tagOf(fields[0] ?? '')],
  );
