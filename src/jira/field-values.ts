import type { PackedValue, Ref, RefKey, StatusCategory } from '../contract/issues';
import { countFitting } from '../core/batching/bytes';
import { personKey } from '../storage/refs';
import { type DocumentNode, plainText } from './rich-text';

/** The parts of Jira's many object shapes that name a thing. */
export interface JiraObject {
  id?: string | number;
  accountId?: string;
  displayName?: string;
  name?: string;
  value?: string;
  title?: string;
  iconUrl?: string;
  avatarUrls?: Record<string, string>;
  subtask?: boolean;
  hierarchyLevel?: number;
  state?: string;
  startDate?: string;
  endDate?: string;
  released?: boolean;
  releaseDate?: string;
  statusCategory?: { key: string };
  /** The second level of a cascading select. */
  child?: JiraObject;
}

export { type DocumentNode, plainText };

const CATEGORIES: readonly string[] = ['new', 'indeterminate', 'done'];
const SPRINT_STATES = ['future', 'active', 'closed'] as const;
/** A cell shows the start of a long text or list. These caps keep an issue within one statement. */
const LONGEST_TEXT = 300;
const LIST_BYTES = 3_000;
const LONGEST_ID = 150;
const LONGEST_URL = 1_000;

const nameOf = (object: JiraObject): string | undefined =>
  [object.displayName, object.name, object.value, object.title].find((name) => typeof name === 'string');

const idOf = (object: JiraObject): string => String(object.accountId ?? object.child?.id ?? object.id);

export function toRef(object: JiraObject): Ref {
  const category = object.statusCategory?.key ?? '';
  return {
    id: idOf(object),
    name: [object, object.child ?? {}].flatMap((part) => nameOf(part) ?? []).join(' – '),
    icon: object.avatarUrls?.['48x48'] ?? (object.statusCategory ? undefined : object.iconUrl),
    category: CATEGORIES.includes(category) ? (category as StatusCategory) : undefined,
    subtask: object.subtask || undefined,
  };
}

/** What planning needs to know of an issue type, a sprint or a version. */
function detailsOf({
  hierarchyLevel,
  state,
  startDate,
  endDate,
  released,
  releaseDate,
}: JiraObject): Partial<Ref> {
  const short = (text: unknown): string | undefined =>
    typeof text === 'string' ? text.slice(0, 40) : undefined;
  if (typeof hierarchyLevel === 'number') return { level: hierarchyLevel };
  if (typeof released === 'boolean')
    return { released, startDate: short(startDate), releaseDate: short(releaseDate) };
  const known = SPRINT_STATES.find((one) => one === state);
  return known ? { state: known, start: short(startDate), end: short(endDate) } : {};
}

function shortened(text: string): string | undefined {
  if (text.length <= LONGEST_TEXT) return text || undefined;
  return `${text.slice(0, LONGEST_TEXT).replace(/[\ud800-\udbff]$/, '')}…`;
}

function packItem(field: string, item: unknown, refs: Record<string, Ref>): string | RefKey | undefined {
  if (typeof item === 'string' || typeof item === 'number' || typeof item === 'boolean')
    return shortened(String(item));
  if (typeof item !== 'object' || item === null) return undefined;
  const object: JiraObject & DocumentNode = item;
  if (object.type === 'doc') return shortened(plainText(object));
  // An object without a name could be anything, another issue included.
  const name = nameOf(object);
  if (name === undefined) return undefined;
  if (object.accountId === undefined && object.id === undefined) return shortened(name);
  const id = idOf(object).slice(0, LONGEST_ID);
  const key = object.accountId ? personKey(id) : `${field}:${id}`;
  if (refs[key]) return { r: key };
  const { icon, ...ref } = toRef(object);
  const fits = typeof icon === 'string' && icon.length <= LONGEST_URL;
  refs[key] = {
    ...ref,
    id,
    name: shortened(ref.name) ?? '',
    icon: fits ? icon : undefined,
    ...detailsOf(object),
  };
  return { r: key };
}

/** Jira's value of a field in the cache's form, or `undefined` if it is empty. Adds what it names to `refs`. */
export function packValue(field: string, value: unknown, refs: Record<string, Ref>): PackedValue | undefined {
  if (typeof value === 'number') return value;
  if (!Array.isArray(value)) return packItem(field, value, refs);
  const items = value.flatMap((item) => packItem(field, item, refs) ?? []);
  if (items.length === 0) return undefined;
  const fitting = countFitting(items, LIST_BYTES);
  return fitting < items.length ? [...items.slice(0, fitting), '…'] : items;
}
