import type { IssuePage, PackedIssue } from '../../contract/issues';
import { together } from '../../core/batching/batches';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { fetchIssues } from '../../jira/fetch-issues';
import { ANY_ISSUE, quoted, searchWords } from '../../jira/jql-text';
import { matchKeys } from '../../jira/match-keys';
import { asUser } from '../../jira/request';
import { searchFirst } from '../../jira/search';
import { readBlockedAmong } from '../../storage/issue-access';
import type { IssueRecord } from '../../storage/issues';
import { Verdicts } from '../access/browse-check';
import { refetchIssues } from '../caching/issue-cache';

const SUGGESTIONS = 20;

/** Issues by key or summary, straight from Jira as the person, and not cached. */
export async function searchIssues(accountId: string, query: string): Promise<IssuePage> {
  const caller = asUser(accountId);
  const keys = issueKeysIn(query);
  const words = searchWords(query);
  const clause = words.length > 0 ? `summary ~ ${quoted(`${words.join(' ')}*`)}` : ANY_ISSUE;
  const found = await together([
    keys.length > 0 ? fetchIssues(caller, keys, []) : { issues: [], refs: {} },
    searchFirst(caller, `${clause} ORDER BY updated DESC`, SUGGESTIONS),
  ]);
  const issues = new Map(
    found
      .flatMap((page) => page.issues)
      .map(({ id, key, fields }) => [id, { id, key, fields } as PackedIssue]),
  );
  return { issues: [...issues.values()], refs: { ...found[0].refs, ...found[1].refs } };
}

/** The issues that the person can read, by the key asked for. They are cached, and so is the proof of access. */
export async function resolveKeys(
  accountId: string,
  keys: string[],
): Promise<{ found: Map<string, IssueRecord>; blocked: Set<string> }> {
  const verdicts = new Verdicts(accountId, Date.now());
  const caller = asUser(accountId);
  const matched = [...(await matchKeys(caller, keys, await refetchIssues(caller, keys)))];
  // Jira may give an issue for a while after it has told Lens that the issue is blocked.
  const blockedIds = await readBlockedAmong(matched.map(([, { id }]) => id));
  const found = new Map(matched.filter(([, { id }]) => !blockedIds.has(id)));
  verdicts.addRead([...found.values()]);
  await verdicts.save();
  return { found, blocked: new Set(matched.flatMap(([key]) => (found.has(key) ? [] : key))) };
}
