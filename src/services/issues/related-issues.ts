import type { PackedValue, Ref } from '../../contract/issues';
import type { CachedIssue } from '../../storage/issues';
import { readVisible } from '../access/visible-issues';

/** Gives the parent and link fields, naming only issues that pass the BROWSE filter, and the refs for them. */
export async function nameRelated(
  accountId: string,
  issues: readonly CachedIssue[],
  fields: readonly string[],
): Promise<[Map<string, Record<string, PackedValue>>, Record<string, Ref>]> {
  const ties = issues.flatMap(({ id, relations }) => [
    ...(fields.includes('parent') && relations?.parentId
      ? [{ id, field: 'parent', label: '', issueId: relations.parentId, link: undefined }]
      : []),
    ...(fields.includes('issuelinks')
      ? (relations?.links ?? []).map(({ label, issueId, typeId, direction }) => ({
          id,
          field: 'issuelinks',
          label,
          issueId,
          link: { typeId, direction },
        }))
      : []),
  ]);
  const seen = await readVisible(accountId, [...new Set(ties.map(({ issueId }) => issueId))]);
  const related = new Map(seen.issues.map((issue) => [issue.id, issue]));
  const values = new Map<string, Record<string, PackedValue>>();
  const refs: Record<string, Ref> = {};
  for (const { id, field, label, issueId, link } of ties) {
    const other = related.get(issueId);
    if (!other) continue;
    const ref = { r: `issue:${issueId}:${link ? `${link.typeId} ${link.direction} ${label}` : ''}` };
    const summary = typeof other.fields.summary === 'string' ? other.fields.summary : '';
    refs[ref.r] = {
      id: issueId,
      key: other.key,
      name: label ? `${label} ${other.key}` : `${other.key} ${summary}`,
      link,
    };
    const own = values.get(id) ?? {};
    own[field] = field === 'parent' ? ref : [...(Array.isArray(own[field]) ? own[field] : []), ref];
    values.set(id, own);
  }
  return [values, refs];
}
