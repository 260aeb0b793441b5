import { chunks, mapLimited } from '../../core/batching/batches';
import { fetchIssues, issuesPerFetch } from '../../jira/fetch-issues';
import { findSyntax, type Found, replaced, unquoted } from '../../jira/jql-text';
import { asUser } from '../../jira/request';

const ISSUE_FIELDS = ['id', 'key', 'issue', 'issuekey', 'parent', 'parentepic', 'epic link', 'parent link'];
/** A field and what it equals, or the argument of `linkedIssues`. A range, as in `key > APP-1`, has no form by id. */
const OPERAND =
  /(\b\w+\b|"_*")\s*(?:!?=|\bnot\s+in\b|\bin\b)\s*(\([^)]*\)|"_*"|[\w-]+(?!\s*\(|[\w-]))|\blinkedIssues\s*\(\s*("_*"|[\w-]+)/dgi;
/** Only a whole value: an epic's name may hold a number. */
const KEY_OR_ID = /(?<=(?:^|[(,"'])\s*)(?:[A-Za-z]\w*-)?\d+(?=\s*(?:$|[),"']))/g;

/** Where a query names an issue, by key or by id. */
function mentionsIn(jql: string): Found[] {
  return findSyntax(jql, OPERAND).flatMap(({ end, groups: [field = '', ...operands] }) => {
    if (field && !ISSUE_FIELDS.includes(unquoted(field).toLowerCase())) return [];
    const operand = operands.join('');
    const offset = end - operand.length;
    return [...operand.matchAll(KEY_OR_ID)].map(({ 0: name, index }) => ({
      start: offset + index,
      end: offset + index + name.length,
      groups: [name.toUpperCase()],
    }));
  });
}

/** The query with the issues that it names written by id or by key, and whether the person can read them all. */
export async function rewriteMentions(
  accountId: string,
  jql: string,
  as: 'id' | 'key',
): Promise<{ jql: string; allReadable: boolean }> {
  const mentions = mentionsIn(jql);
  const names = [...new Set(mentions.flatMap(({ groups }) => groups))];
  const batches = await mapLimited(chunks(names, issuesPerFetch()), 2, (slice) =>
    fetchIssues(asUser(accountId), slice, []),
  );
  const byName = new Map(
    batches
      .flatMap(({ issues }) => issues)
      .flatMap((issue) => [issue.id, issue.key].map((name) => [name, issue[as]])),
  );
  const known = mentions.flatMap((found) => {
    const text = byName.get(found.groups[0] ?? '');
    return text ? { ...found, text } : [];
  });
  return { jql: replaced(jql, known), allReadable: known.length === mentions.length };
}
