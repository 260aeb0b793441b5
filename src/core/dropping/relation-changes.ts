import type { Issue, Ref } from '../../contract/issues';
import type { OutlineNode } from '../outline/nodes';
import { issueOf, type Issues, nameOf } from '../outline/titles';
import { hangsBy, holderOf, isSameRelation, linkFor, type Relation } from './landing';
import type { IssueDrop } from './plan';
import type { Seat } from './shifts';

const typeOf = ({ fields: { issuetype } }: Issue): Ref | undefined =>
  typeof issuetype === 'object' && !Array.isArray(issuetype) ? issuetype : undefined;

const asParent = ({ id, key, fields: { summary } }: Issue): Ref => ({
  id,
  key,
  name: typeof summary === 'string' ? `${key} ${summary}` : key,
});

/** Jira takes as a parent only an issue one level up. Where Lens does not know a level, Jira has the say. */
function whyNotParent(issue: Issue, parent: Issue): string | undefined {
  const [below, above] = [typeOf(issue), typeOf(parent)];
  if (below?.level === undefined || above?.level === undefined || above.level === below.level + 1)
    return undefined;
  return `In Jira, ${parent.key} (${above.name}) cannot be the parent of ${issue.key} (${below.name})`;
}

/** The relations that could put a row under an issue, or why there is none. The one that it hangs by wins. */
export function relationsFor(
  node: OutlineNode,
  issue: Issue,
  above: Issue,
  offered: readonly Relation[],
  copy: boolean,
): Relation[] | string {
  const why = copy ? 'An issue has one parent, so only a link can be added' : whyNotParent(issue, above);
  const possible = offered.filter(({ type }) => type === 'link' || !why);
  if (possible.length === 0)
    return (offered.length > 0 && why) || `No generator puts issues under ${above.key}`;
  const now = hangsBy(node);
  const same = possible.filter((relation) => now && isSameRelation(relation, now));
  return same.length > 0 ? same : possible;
}

function seatOf({ row, parent }: OutlineNode): Seat {
  const holder = holderOf(parent);
  return { rowId: holder?.id ?? null, issueId: holder?.row.issueId, via: row.via };
}

/** What puts a row under `holder`. A link replaces only a link, and a parent only a parent. */
export function attach(
  node: OutlineNode,
  issue: Issue,
  holder: OutlineNode,
  relation: Relation,
  { issues, stays }: { issues: Issues; stays: boolean },
): Omit<IssueDrop, 'issue'> {
  const [now, seat] = [hangsBy(node), seatOf(node)];
  const [above, aboveId] = [nameOf(holder.row, issues), holder.row.issueId ?? ''];
  const leaves = !stays && (!now || now.type === relation.type);
  const to = { rowId: holder.id, issueId: aboveId, via: relation.via || undefined };
  const shift = { issue, from: leaves ? seat : undefined, to };
  if (relation.type === 'parent') {
    const parent = issueOf(holder.row, issues);
    const expected = now?.type === 'parent' ? { id: seat.issueId ?? '', name: '' } : undefined;
    const value = parent ? asParent(parent) : { id: aboveId, name: above };
    return { sets: [{ field: 'parent', value, expected }], shift, words: [`Set parent to ${above}`] };
  }
  const remove = leaves && now?.type === 'link' ? linkFor(now, seat.issueId ?? '', issue.id) : undefined;
  const added = `${above} ${relation.label} it`;
  const words = remove
    ? `Replace the link to ${issues.get(seat.issueId ?? '')?.key ?? 'its old parent'}: ${added}`
    : `Add a link: ${added}`;
  return { sets: [], link: { add: linkFor(relation, aboveId, issue.id), remove }, shift, words: [words] };
}

/** What takes a row from under the issue that it hangs from, or why nothing does. */
export function detach(node: OutlineNode, issue: Issue, issues: Issues): IssueDrop | string {
  const [now, from] = [hangsBy(node), seatOf(node)];
  if (!now) return `A query puts ${issue.key} here. To take it out, change the generator`;
  const above = issues.get(from.issueId ?? '')?.key ?? 'the issue above';
  const shift = { issue, from };
  if (now.type === 'link') {
    const link = { remove: linkFor(now, from.issueId ?? '', issue.id) };
    return { issue, sets: [], link, shift, words: [`Remove the link: ${above} ${now.label} it`] };
  }
  if (typeOf(issue)?.subtask) return `${issue.key} is a sub-task, which Jira does not leave without a parent`;
  const sets = [{ field: 'parent', value: null, expected: { id: from.issueId ?? '', name: '' } }];
  return { issue, sets, shift, words: [`Clear its parent, ${above}`] };
}
