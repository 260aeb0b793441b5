import { BASE_FIELDS } from '../contract/base-fields';
import { fromCell, fromExtras, fromFields, isJsonForm, PLACED, tagOf, type Values } from './issue-format';
import { readPacked } from './packed-reads';
import { inSlices, marks, type Param, select } from './sql';

export interface IssueLink {
  /** Jira's id of the link itself. Absent from what release 1.0.0 stored. */
  id?: string;
  typeId: string;
  direction: 'outward' | 'inward';
  /** How Jira words the link, such as "blocks". */
  label: string;
  issueId: string;
}

export interface Relations {
  parentId: string | null;
  links: IssueLink[];
}

export interface CachedIssue {
  id: string;
  key: string;
  /** `null` marks a field that was fetched and is empty. It never names another issue. */
  fields: Values;
  /** Values that release 1.0.0 cached, which are wrong for some kinds of field. */
  earlier?: Values;
  /** Absent unless the app fetched them: a person is shown only the ties that they may see. */
  relations?: Relations;
}

export interface IssueRecord extends CachedIssue {
  projectId: string;
  /** Kept only to find the issues that a deletion may have taken along. */
  parentId: string | null;
  /** It has a security level or a restriction, so only reading it as the viewer proves that they may see it. */
  secured: boolean;
  /** What Jira's permissions depend on. When it changes, cached decisions about the issue are void. */
  access: unknown[];
  updatedAt: number;
}

const IDS_PER_READ = 20_000;
const ISSUES_PER_READ = 1_000;

/** Jira's `updated`, then the time of the fetch, since some changes leave `updated` alone. */
export const versionPart = (ms: number): string => String(Math.max(0, ms)).padStart(14, '0');

/** Runs a SELECT of `columns` over those of `ids` that meet `condition`. */
export const selectIssues = <Row>(
  columns: string,
  ids: readonly string[],
  { condition = '1 = 1', params = [], size }: { condition?: string; params?: Param[]; size?: number } = {},
): Promise<Row[]> =>
  inSlices(
    ids,
    (slice) =>
      select<Row>(
        `SELECT ${columns} FROM issues WHERE id IN (${marks(slice)}) AND ${condition}`,
        ...slice.map(Number),
        ...params,
      ),
    size,
  );

export interface ReadOptions {
  /** The fields to read beside the base ones; by default all. */
  fields?: readonly string[];
  withRelations?: boolean;
  /** How many to ask for at once. */
  size?: number;
}

const EXTRAS = "COALESCE(extras, '')";
/** Cells are cut out as bytes, which are searched many times faster than characters. */
const asText = (bytes: string): string => `CONVERT(${bytes} USING utf8mb4) COLLATE utf8mb4_bin`;
/** The last cell of that tag, or '' if there is none. */
const EXTRA_CELL = asText(`SUBSTRING_INDEX(SUBSTRING_INDEX(CAST(${EXTRAS} AS BINARY), ?, -1), '\\t', 1)`);
/** For more fields than this, one read of all the extra ones costs less than a search for each. */
const MOST_PICKED = 12;

const only = (values: Values, ids: readonly string[]): Values =>
  Object.fromEntries(ids.flatMap((id) => (values[id] === undefined ? [] : [[id, values[id]]])));

/** The cached ones among `ids`, each with the time when its access last changed. Other people's fields are not read. */
export function readIssues(
  ids: readonly string[],
  { fields: asked, withRelations, size = ISSUES_PER_READ }: ReadOptions = {},
): Promise<(CachedIssue & { accessAt: number })[]> {
  const tagged = asked?.filter((id) => !PLACED.includes(id)) ?? [];
  const picked = asked && tagged.length <= MOST_PICKED ? tagged : undefined;
  const cells = Math.max(BASE_FIELDS.length, ...(asked ?? []).map((id) => PLACED.indexOf(id) + 1));
  const parts = [
    ...[
      'access_at',
      'issue_key',
      asked && tagged.length === 0
        ? asText(`SUBSTRING_INDEX(CAST(fields AS BINARY), '\\t', ${cells})`)
        : 'fields',
    ],
    ...(picked?.map(() => EXTRA_CELL) ?? [EXTRAS]),
    ...(withRelations ? ["COALESCE(relations, '')"] : []),
  ];
  const parse = ([id = '', accessAt, key = '', text = '', ...rest]: string[]): CachedIssue & {
    accessAt: number;
  } => {
    const stored = fromFields(text);
    const isEarlier = asked !== undefined && isJsonForm(text);
    const extras = picked ? {} : fromExtras(rest[0] ?? '', asked);
    for (const [at, field] of picked?.entries() ?? [])
      if (rest[at]) extras[field] = fromCell(field, rest[at]);
    const relations = withRelations ? rest.at(-2) : undefined;
    return {
      id,
      key,
      fields: Object.assign(extras, isEarlier ? only(stored, PLACED) : stored),
      earlier: isEarlier ? only(stored, tagged) : undefined,
      relations: relations ? (JSON.parse(relations) as Relations) : undefined,
      accessAt: Number(accessAt),
    };
  };
  return readPacked({ parts, params: picked?.map(tagOf) ?? [], size, parse }, ids);
}

export async function readRelations(ids: readonly string[]): Promise<Map<string, Relations>> {
  const parse = ([id = '', text]: string[]): [string, Relations][] =>
    text ? [[id, JSON.parse(text) as Relations]] : [];
  const parts = ["COALESCE(relations, '')"];
  return new Map((await readPacked({ parts, params: [], size: ISSUES_PER_READ, parse }, ids)).flat());
}

/** The extra fields that any of these issues holds. */
export async function readExtraIds(ids: readonly string[]): Promise<string[]> {
  const parse = ([, extras = '']: string[]): string[] => Object.keys(fromExtras(extras));
  return [
    ...new Set((await readPacked({ parts: [EXTRAS], params: [], size: ISSUES_PER_READ, parse }, ids)).flat()),
  ];
}

export interface Needs {
  fields: readonly string[];
  relations: boolean;
  /** Also those that Jira did not show the app last time. */
  unseen: boolean;
}

/** Those of `ids` that must be fetched for the cache to meet `needs`. Tombstones never are. */
export async function readIdsToFetch(
  ids: readonly string[],
  { fields, relations, unseen }: Needs,
): Promise<string[]> {
  const complete = [
    "state = 'cached'",
    ...fields.map(
      (id) =>
        `(INSTR(fields, ?) > 0 OR ${PLACED.includes(id) ? "LEFT(fields, 1) <> '{'" : "INSTR(CONCAT_WS('', fields, extras), ?) > 0"})`,
    ),
    ...(relations ? ['relations IS NOT NULL'] : []),
  ];
  const rows = await selectIssues<{ id: string }>('id', ids, {
    condition: `(state IN ('deleted', 'blocked'${unseen ? '' : ", 'unseen'"}) OR (${complete.join(' AND ')}))`,
    params: fields.flatMap((id) => [`"${id}":`, ...(PLACED.includes(id) ? [] : [tagOf(id)])]),
  });
  const settled = new Set(rows.map(({ id }) => String(id)));
  return ids.filter((id) => !settled.has(id));
}

/** Every row that meets `condition`, in pages that fit Forge's answer. */
export async function scanIssues<Row extends { id: string }>(
  columns: string,
  condition: string,
  ...params: Param[]
): Promise<Row[]> {
  let rows: Row[] = [];
  for (;;) {
    // `id + 0` keeps the engine on the condition's index instead of walking the primary key.
    const page = await select<Row>(
      `SELECT ${columns} FROM issues WHERE ${condition} AND id + 0 > ? ORDER BY id + 0 LIMIT ${IDS_PER_READ}`,
      ...[...params, Number(rows.at(-1)?.id ?? 0)],
    );
    rows = rows.concat(page);
    if (page.length < IDS_PER_READ) return rows;
  }
}

const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => String(id));

export const readIdsChangedSince = async (since: number): Promise<string[]> =>
  idsOf(await scanIssues('id', 'changed_at >= ?', since));

export const readIdsInProject = async (projectId: string): Promise<string[]> =>
  idsOf(await scanIssues('id', 'project_id = ?', Number(projectId)));

export const readChildIds = async (parentIds: readonly string[]): Promise<string[]> =>
  idsOf(
    await inSlices(parentIds, (slice) =>
      scanIssues('id', `parent_id IN (${marks(slice)})`, ...slice.map(Number)),
    ),
  );
