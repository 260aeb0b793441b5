import { MINUTE } from '../../contract/time';
import { hourlyBudget } from '../../jira/budget';
import type { JiraIssue } from '../../jira/issue-records';
import { failedWith } from '../../jira/jira-error';
import { ANY_ISSUE } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { countIssues, searchAll } from '../../jira/search';
import { addHints, readSeenTimes, SITE } from '../../storage/hints';
import { isPlain, readAccessFacts } from '../../storage/issue-access';
import { markStale } from '../../storage/issue-states';
import { readIdsChangedSince } from '../../storage/issues';
import { readFirstCreatedAt } from '../../storage/lenses';
import { pushJobs } from '../../storage/queue';
import { readSweptAt, type Sweep, writeSweptAt } from '../../storage/sweep-marks';
import { chargedTo } from '../platform/invocation';
import { rerunLensesInUse } from '../runs/waiting-runs';

/** A sweep reaches this far behind the last one, for changes that Jira's index had not shown yet. */
const OVERLAP_MS = 10 * MINUTE;

/** Hands `take` the issues that meet `condition` and changed since the last sweep, or nothing if they are too many to list. */
async function sweep(
  name: Sweep,
  condition: string,
  take: (issues: JiraIssue[] | undefined) => Promise<void>,
): Promise<void> {
  const now = Date.now();
  const since = (await readSweptAt(name)) ?? (await readFirstCreatedAt());
  const jql = `${condition} AND updated >= -${Math.max(1, Math.ceil((now - since + OVERLAP_MS) / MINUTE))}m`;
  const limit = hourlyBudget() / 5;
  const count = await countIssues(BACKGROUND, jql);
  // With bad credentials every count is 0, and the changes of this time must not be taken as seen.
  if (count === 0 && name === 'changed' && (await countIssues(BACKGROUND, ANY_ISSUE)) === 0) return;
  const fields = name === 'changed' ? ['updated'] : undefined;
  if (count > 0) await take(count > limit ? undefined : await searchAll(BACKGROUND, jql, limit, fields));
  // After too many, everything is checked. The next sweep does not reach back, or each Refresh would do that again.
  await writeSweptAt(name, count > limit && name === 'changed' ? now + OVERLAP_MS : now);
}

/** Those that have changed since their last event was dealt with. */
async function missedAmong(issues: readonly JiraIssue[]): Promise<string[]> {
  const seen = await readSeenTimes(issues.map(({ id }) => id));
  return issues
    .filter(({ id, fields }) => !((seen.get(id) ?? 0) >= Date.parse(fields.updated ?? '')))
    .map(({ id }) => id);
}

/** Finds the changes whose events never came. After too many, everything cached is checked instead. */
export async function sweepChanges(): Promise<void> {
  await sweep('changed', ANY_ISSUE, async (issues) => {
    const ids = await (issues ? missedAmong(issues) : readIdsChangedSince(0));
    await addHints(
      SITE,
      ids.map((subjectId) => ({ kind: 'swept', subjectId })),
    );
    if (!issues) await rerunLensesInUse();
    if (ids.length > 0) await pushJobs([{ job: 'sync' }]);
  });
}

/** An issue that was secured without an event would otherwise pass on the permission check alone until the next hour. */
export async function sweepSecured(): Promise<void> {
  const mark = async (issues: JiraIssue[] | undefined): Promise<void> => {
    const facts = await readAccessFacts(issues?.map(({ id }) => id) ?? (await readIdsChangedSince(0)));
    await markStale(
      [...facts.keys()].filter((id) => isPlain(facts.get(id))),
      issues !== undefined,
    );
  };
  try {
    await chargedTo({ protective: true }, () => sweep('secured', 'level is not EMPTY', mark));
  } catch (error) {
    // A site without issue security has no such field.
    if (!failedWith(error, 'rejected')) throw error;
  }
}
