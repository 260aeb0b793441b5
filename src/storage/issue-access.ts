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
  /** Jira's `updated`, of a secured issue. */
  updatedAt?: number;
}

export const isTombstone = (facts: AccessFacts | undefined): boolean =>
  facts?.state === 'deleted' || facts?.state === 'blocked';

/** Whether Jira's permission check alone settles who may see the issue. */
export const isPlain = (facts: AccessFacts | undefined): boolean =>
  facts?.state === 'cached' && !facts.secured;

export interface AccessRow {
  id: string;
  facts: string;
}

/** A cold open reads this of every issue, and Forge's client spends its time by the column. */
const FACTS =
  "CONCAT_WS(' ', id, state, COALESCE(project_id, ''), secured, access_at, IF(secured, LEFT(version, 14), '')) AS facts";
export const ACCESS_COLUMNS = `id, ${FACTS}`;

export function factsById(rows: readonly Pick<AccessRow, 'facts'>[]): Map<string, AccessFacts> {
  const found = new Map<string, AccessFacts>();
  for (const { facts } of rows) {
    const [id = '', state, projectId, secured, accessAt, updatedAt] = facts.split(' ');
    found.set(id, {
      state: state as IssueState,
      projectId: projectId || null,
      secured: secured !== '0',
      accessAt: Number(accessAt),
      updatedAt: updatedAt ? Number(updatedAt) : undefined,
    });
  }
  return found;
}

export async function readAccessFacts(ids: readonly string[]): Promise<Map<string, AccessFacts>> {
  return factsById(await selectIssues<AccessRow>(FACTS, ids, { size: 5_000 }));
}

export const readAccessChangedSince = async (since: number): Promise<Map<string, AccessFacts>> =>
  factsById(await scanIssues<AccessRow>(ACCESS_COLUMNS, 'access_at >= ?', since));

export async function readBlockedAmong(ids: readonly string[]): Promise<Set<string>> {
  const rows = await selectIssues<{ id: string }>('id', ids, { condition: "state = 'blocked'" });
  return new Set(rows.map(({ id }) => String(id)));
}

export async function readBlockedIssues(): Promise<{ id: string; projectId: string | null }[]> {
  return [...factsById(await scanIssues<AccessRow>(ACCESS_COLUMNS, "state = 'blocked'"))].map(
    ([id, { projectId }]) => ({
      id,
      projectId,
    }),
  );
}
