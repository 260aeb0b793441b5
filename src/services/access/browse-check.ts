import { MINUTE } from '../../contract/time';
import { chunks, mapLimited } from '../../core/batching/batches';
import { issuesPerFetch } from '../../jira/fetch-issues';
import { deadline } from '../../jira/invocation';
import { failedWith, JiraError } from '../../jira/jira-error';
import { checkBrowse, IDS_PER_CHECK } from '../../jira/permissions';
import { asUser } from '../../jira/request';
import { countIssues } from '../../jira/search';
import { type Verdict, writeDecisions } from '../../storage/browse-decisions';
import { type AccessFacts, isPlain } from '../../storage/issue-access';
import type { IssueRecord } from '../../storage/issues';
import { refetchIssues } from '../caching/issue-cache';
import { optional } from '../platform/error-reports';

const CALLS_AT_ONCE = 8;
/** No new call starts with less of the invocation left; the next call goes on from the saved decisions. */
const RESERVE_MS = 13_000;
/** Files the denials of issues whose project Lens has never learnt. */
const NO_PROJECT = '0';
/** Fewer issues are read back for little more than a count costs, and a query should list no more. */
const COUNTED = { least: 10, most: 250 };
/** Jira's index lags by seconds to minutes. */
const INDEXED_AFTER_MS = 15 * MINUTE;

/** Jira's verdicts as they come in, by issue and by project. */
export class Verdicts {
  readonly byIssue = new Map<string, Verdict>();
  private readonly byProject = new Map<string, Map<string, Verdict>>();

  /** `at` must be from before anything that a verdict rests on was read. */
  constructor(
    private readonly accountId: string,
    private readonly at: number,
  ) {}

  add(issueId: string, projectId: string | null | undefined, verdict: Verdict): void {
    const project = projectId ?? NO_PROJECT;
    this.byIssue.set(issueId, verdict);
    this.byProject.set(
      project,
      (this.byProject.get(project) ?? new Map<string, Verdict>()).set(issueId, verdict),
    );
  }

  addRead(issues: readonly IssueRecord[]): void {
    for (const issue of issues) this.add(issue.id, issue.projectId, 'read');
  }

  /** Says whether they were saved. Unsaved verdicts still hold for this call. */
  async save(): Promise<boolean> {
    const saving = writeDecisions(this.accountId, this.byProject, this.at).then(() => true);
    return (await optional('browse-decisions', saving)) ?? false;
  }
}

const isIndexed = (facts: AccessFacts | undefined): boolean =>
  facts?.state === 'cached' &&
  Math.max(facts.accessAt, facts.updatedAt ?? Infinity) < Date.now() - INDEXED_AFTER_MS;

/**
 * A search applies issue security as a read does, but its count costs one point where a read costs one an issue. Only
 * a count of all proves anything: after any other, the issues are read back.
 */
async function seesAll(accountId: string, issueIds: readonly string[]): Promise<boolean> {
  if (issueIds.length < COUNTED.least) return false;
  try {
    return (await countIssues(asUser(accountId), `id in (${issueIds.join(',')})`)) === issueIds.length;
  } catch (error) {
    // Jira may refuse a query that names a hidden issue.
    if (failedWith(error, 'rejected')) return false;
    throw error;
  }
}

/**
 * Asks Jira, as the person, about as many of `issueIds` as time allows, and gives the error that stopped it, if any.
 * An issue that is secured, or that the cache has no current copy of, must also be found or read as the person.
 */
export async function askJira(
  accountId: string,
  issueIds: readonly string[],
  facts: ReadonlyMap<string, AccessFacts>,
  verdicts: Verdicts,
): Promise<JiraError | undefined> {
  const until = deadline(RESERVE_MS);
  const toReadBack: string[] = [];
  try {
    await mapLimited(chunks(issueIds, IDS_PER_CHECK), CALLS_AT_ONCE, async (slice) => {
      if (Date.now() > until) return;
      const granted = await checkBrowse(asUser(accountId), slice);
      for (const id of slice) {
        const known = facts.get(id);
        if (!granted.has(id)) verdicts.add(id, known?.projectId, 'denied');
        else if (isPlain(known)) verdicts.add(id, known?.projectId, 'allowed');
        else toReadBack.push(id);
      }
    });
    const indexed = toReadBack.filter((id) => isIndexed(facts.get(id)));
    await mapLimited(chunks(indexed, COUNTED.most), CALLS_AT_ONCE, async (slice) => {
      if (Date.now() > until || !(await seesAll(accountId, slice))) return;
      for (const id of slice) verdicts.add(id, facts.get(id)?.projectId, 'read');
    });
    const unproven = toReadBack.filter((id) => !verdicts.byIssue.has(id));
    await mapLimited(chunks(unproven, issuesPerFetch()), 3, async (slice) => {
      if (Date.now() > until) return;
      verdicts.addRead(await refetchIssues(asUser(accountId), slice));
      for (const id of slice)
        if (!verdicts.byIssue.has(id)) verdicts.add(id, facts.get(id)?.projectId, 'denied');
    });
    return undefined;
  } catch (error) {
    if (error instanceof JiraError) return error;
    throw error;
  }
}
