import type { PackedValue, Ref, RefKey, StatusCategory } from '../contract/issues';
import { personKey } from '../storage/refs';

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
  statusCategory?: { key: string };
  /** The second level of a cascading select. */
  child?: JiraObject;
}

/** Rich text, in Atlassian's document format. */
export interface DocumentNode {
  type?: string;
  text?: string;
  attrs?: { text?: string };
  content?: DocumentNode[];
}

const CATEGORIES: readonly string[] = ['new', 'indeterminate', 'done'];
/** A cell shows the start of a long text. The cap is what keeps a page of issues within Forge's limits. */
const LONGEST_TEXT = 300;

const nameOf = (object: JiraObject): string | undefined =>
  [object.displayName, object.name, object.value, object.title].find((name) => typeof name === 'string');

export function toRef(object: JiraObject): Ref {
  const category = object.statusCategory?.key ?? '';
  return {
    id: String(object.accountId ?? object.child?.id ?? object.id),
    name: [object, object.child ?? {}].flatMap((part) => nameOf(part) ?? []).join(' – '),
    icon: object.avatarUrls?.['48x48'] ?? (object.statusCategory ? undefined : object.iconUrl),
    category: CATEGORIES.includes(category) ? (category as StatusCategory) : undefined,
    subtask: object.subtask || undefined,
  };
}

export function plainText({ type, text, attrs, content }: DocumentNode): string {
  if (!content) return type === 'hardBreak' ? '\n' : (text ?? attrs?.text ?? '');
  return content.map(plainText).join(content.some((node) => node.content) ? '\n' : '');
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
  const ref = toRef(object);
  const key = object.accountId ? personKey(ref.id) : `${field}:${ref.id.slice(0, 150)}`;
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
