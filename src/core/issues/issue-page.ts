import type {
  FieldValue,
  Issue,
  IssuePage,
  PackedIssue,
  PackedValue,
  Ref,
  RefKey,
} from '../../contract/issues';

/** On the wire, or in the cache, where `null` is an empty field. */
type Packed = Pick<PackedIssue, 'id' | 'key'> & { fields: Record<string, PackedValue | null> };

export function refKeysOf(issues: readonly Packed[]): string[] {
  const keys = new Set<string>();
  for (const issue of issues) {
    for (const field in issue.fields) {
      const value = issue.fields[field];
      if (!value || typeof value !== 'object') continue;
      if (!Array.isArray(value)) keys.add(value.r);
      else for (const item of value) if (typeof item === 'object') keys.add(item.r);
    }
  }
  return [...keys];
}

/** Issues of one page share their ref objects, which keeps 100,000 of them small. */
export function unpackIssues({
  issues,
  refs,
}: Pick<IssuePage, 'refs'> & { issues: readonly Packed[] }): Issue[] {
  const find = (key: RefKey): Ref => refs[key.r] ?? { id: key.r, name: 'Unknown' };
  return issues.map(({ id, key, fields: packed }) => {
    const fields: Record<string, FieldValue> = {};
    for (const field in packed) {
      const value = packed[field];
      if (value === null || value === undefined) continue;
      if (Array.isArray(value))
        fields[field] = value.map((item) => (typeof item === 'object' ? find(item) : item));
      else fields[field] = typeof value === 'object' ? find(value) : value;
    }
    return { id, key, fields };
  });
}
