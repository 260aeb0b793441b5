import { chunks, mapLimited } from '../../core/batching/batches';
import { issuesPerFetch } from '../../jira/fetch-issues';
import { deadline } from '../../jira/invocation';
import { JiraError } from '../../jira/jira-error';
import { checkBrowse, IDS_PER_CHECK } from '../../jira/permissions';
import { asUser } from '../../jira/request';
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

/**
 * Asks Jira, as the person, about as many of `issueIds` as time allows, and gives the error that stopped it, if any.
 * An issue that is secured, or that the cache has no current copy of, must also be read back.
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
    await mapLimited(chunks(toReadBack, issuesPerFetch()), 3, async (slice) => {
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
