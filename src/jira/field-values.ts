import type { PackedValue, Ref, RefKey, StatusCategory } from '../contract/issues';
import { personKey } from '../storage/refs';

/** The parts of Jira's many object shapes that name a thing. */
export interface JiraObject {
  id?: string | number;
  accountId?: string;
  displayName?: string;
  name?: string;
  value?: string;
  iconUrl?: string;
  avatarUrls?: Record<string, string>;
  statusCategory?: { key: string };
}

const CATEGORIES: readonly string[] = ['new', 'indeterminate', 'done'];

export function toRef(object: JiraObject): Ref {
  const category = object.statusCategory?.key ?? '';
  return {
    id: String(object.accountId ?? object.id),
    name: object.displayName ?? object.name ?? object.value ?? '',
    icon: object.avatarUrls?.['48x48'] ?? (object.statusCategory ? undefined : object.iconUrl),
    category: CATEGORIES.includes(category) ? (category as StatusCategory) : undefined,
  };
}

function packItem(field: string, item: unknown, refs: Record<string, Ref>): string | RefKey | undefined {
  if (typeof item === 'string' || typeof item === 'number' || typeof item === 'boolean') return String(item);
  if (typeof item !== 'object' || item === null) return undefined;
  const object: JiraObject = item;
  if (object.accountId === undefined && object.id === undefined) return undefined;
  const ref = toRef(object);
  const key = object.accountId ? personKey(ref.id) : `${field}:${ref.id}`;
  refs[key] = ref;
  return { r: key };
}

/** Jira's value of a field in the cache's form, or `undefined` if it is empty. Adds what it names to `refs`. */
export function packValue(field: string, value: unknown, refs: Record<string, Ref>): PackedValue | undefined {
  if (typeof value === 'number') return value;
  if (!Array.isArray(value)) return packItem(field, value, refs);
  const items = value.flatMap((item) => packItem(field, item, refs) ?? []);
  return items.length > 0 ? items : undefined;
}
