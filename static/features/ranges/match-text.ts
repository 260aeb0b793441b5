import type { ScreenField } from '../../../src/contract/editing';
import type { Ref } from '../../../src/contract/issues';
import { folded } from '../../../src/core/issues/folded-text';
import { issueKeysIn } from '../../../src/core/issues/issue-keys';
import { isTyped, readDraft, type Reading } from '../editing/drafts';

export type Search = (query: string) => Promise<Ref[]>;

type Match = { ref: Ref; problem?: undefined } | { ref?: undefined; problem: string };

const NOTHING = ['none', 'unassigned'];
const NOUNS: Partial<Record<ScreenField['type'], string>> = {
  user: 'person',
  sprint: 'open sprint',
  issue: 'issue',
};

const plain = (text: string): string => folded(text).trim().replace(/\s+/g, ' ');

async function matchOne(field: ScreenField, text: string, search: Search): Promise<Match> {
  const query = field.type === 'issue' ? (issueKeysIn(text)[0] ?? text) : text;
  const found = field.options ?? (await search(query));
  const exact = found.filter(({ name, key }) => (key ?? name) === query);
  const alike =
    exact.length > 0 ? exact : found.filter(({ name, key }) => plain(key ?? name) === plain(query));
  // Jira also finds a person by a first name or an email address.
  const [ref, another] =
    alike.length === 0 && field.type === 'user' && !NOTHING.includes(plain(text)) ? found : alike;
  if (another) return { problem: `More than one ${NOUNS[field.type] ?? 'option'} matches “${text}”.` };
  if (ref) return { ref };
  if (field.type === 'status') return { problem: `Jira offers you no transition to “${text}”.` };
  return { problem: `No ${NOUNS[field.type] ?? 'option'} matches “${text}”.` };
}

/** The value that pasted text stands for in a field, or why there is none. */
export async function matchText(field: ScreenField, pasted: string, search: Search): Promise<Reading> {
  const text = pasted.trim();
  if (field.type === 'paragraph') return readDraft(field, pasted);
  if (text === '' || isTyped(field)) return readDraft(field, text.replace(/\s*\n\s*/g, ' '));
  if (field.type === 'labels') return { value: [...new Set(text.split(/[\s,;]+/).filter(Boolean))] };
  const parts = text.split(/[,;\n]/).flatMap((part) => part.trim() || []);
  // A name may itself hold a comma.
  const whole = await matchOne(field, text, search);
  if (whole.ref) return readDraft(field, [whole.ref]);
  if (NOTHING.includes(plain(text))) return readDraft(field, []);
  if (parts.length < 2 || !(field.multiple || field.type === 'sprint')) return whole;
  const refs = new Map<string, Ref>();
  // An issue lists its closed sprints first, and only an open one can be set.
  for (const part of field.multiple ? parts : parts.slice(-1)) {
    const { ref, problem } = await matchOne(field, part, search);
    if (!ref) return { problem };
    refs.set(ref.id, ref);
  }
  return readDraft(field, [...refs.values()]);
}
