import { scanIssues, selectIssues } from './issues';

/**
 * `stale` may be out of date, and `unseen` was not shown to the app; both must be read back as the viewer.
 * `deleted` and `blocked` are tombstones: an id without content, which no fetch overwrites.
 */
export type IssueState = 'cached' | 'stale' | 'unseen' | 'deleted' | 'blocked';

/** What the BROWSE filter needs to know about an issue. */
export interface AccessFacts {
  state: IssueState;
  projectId: string | null;
  secured: boolean;
  accessAt: number;
}

export const isTombstone = (facts: AccessFacts | undefined): boolean =>
  facts?.state === 'deleted' || facts?.state === 'blocked';

/** Whether Jira's permission check alone settles who may see the issue. */
export const isPlain = (facts: AccessFacts | undefined): boolean =>
  facts?.state === 'cached' && !facts.secured;

interface Row {
  id: string;
  state: IssueState;
  project_id: string | null;
  secured: number;
  access_at: string;
}

const COLUMNS = 'id, state, project_id, secured, access_at';
/** Up to here, looking the ids up is cheaper than a site-wide scan can turn out to be. */
const FEW_IDS = 200;

const byId = (rows: Row[]): Map<string, AccessFacts> =>
  new Map(
    rows.map((row) => [
      String(row.id),
      {
        state: row.state,
        projectId: row.project_id === null ? null : String(row.project_id),
        secured: Boolean(row.secured),
        accessAt: Number(row.access_at),
      },
    ]),
  );

export async function readAccessFacts(ids: readonly string[]): Promise<Map<string, AccessFacts>> {
  return byId(await selectIssues<Row>(COLUMNS, ids));
}

/** At least those of `ids` whose access changed since then. This spares a large lens a read of every issue. */
export async function readAccessChanges(
  ids: readonly string[],
  since: number,
): Promise<Map<string, AccessFacts>> {
  if (ids.length <= FEW_IDS) return readAccessFacts(ids);
  return byId(await scanIssues<Row>(COLUMNS, 'access_at >= ?', since));
}

export async function readBlockedAmong(ids: readonly string[]): Promise<Set<string>> {
  const rows = await selectIssues<{ id: string }>('id', ids, { condition: "state = 'blocked'" });
  return new Set(rows.map(({ id }) => String(id)));
}

export async function readBlockedIssues(): Promise<{ id: string; projectId: string | null }[]> {
  return [...byId(await scanIssues<Row>(COLUMNS, "state = 'blocked'"))].map(([id, { projectId }]) => ({
    id,
    projectId,
  }));
}
