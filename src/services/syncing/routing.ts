import { matchJql } from '../../jira/jql';
import { BACKGROUND } from '../../jira/request';
import type { LensInUse } from '../../storage/lenses-in-use';

export const generates = ({ queries, children, links, filters }: LensInUse): boolean =>
  queries.length > 0 || children || links || filters;

/** By issue, which of the lenses' queries match it. Lenses with the same query share one answer. */
export async function matchQueries(
  lenses: readonly LensInUse[],
  issueIds: readonly string[],
): Promise<Map<string, string[]>> {
  const byIssue = new Map<string, string[]>();
  for (const [query, matched] of await matchJql(
    BACKGROUND,
    lenses.flatMap(({ queries }) => queries),
    issueIds,
  )) {
    for (const id of matched ?? []) byIssue.set(id, [...(byIssue.get(id) ?? []), query]);
  }
  return byIssue;
}

export interface Ties {
  matches: readonly string[];
  holders: readonly string[];
  parentHolders: readonly string[];
}

/** The lenses whose generators a changed issue could enter, leave or move in. */
export const concerned = (
  lenses: readonly LensInUse[],
  { matches, holders, parentHolders }: Ties,
): LensInUse[] =>
  lenses.filter(
    (lens) =>
      (holders.includes(lens.lensId) && generates(lens)) ||
      (lens.children && parentHolders.includes(lens.lensId)) ||
      lens.queries.some((query) => matches.includes(query)),
  );
