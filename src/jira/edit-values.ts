import type { EditValue } from '../contract/editing';
import { LensError } from '../contract/errors';
import type { Ref } from '../contract/issues';
import { type DocumentNode, type JiraObject, plainText, toRef } from './field-values';
import type { Writable } from './screens';

type Item = string | number | Pick<Ref, 'id' | 'name'>;

const itemsOf = (value: EditValue): Item[] => (value === null || value === '' ? [] : [value].flat());

const toDocument = (text: string): DocumentNode & { version: 1 } => ({
  type: 'doc',
  version: 1,
  content: text
    .split(/\r?\n/)
    .map((line) => ({ type: 'paragraph', content: line ? [{ type: 'text', text: line }] : [] })),
});

/** Whether a rich text is nothing but lines, so that editing it as plain text loses nothing. */
export const isPlainDocument = (node: DocumentNode & { marks?: unknown[] }): boolean =>
  ['doc', 'paragraph', 'text', 'hardBreak'].includes(node.type ?? '') &&
  !node.marks?.length &&
  (node.content ?? []).every(isPlainDocument);

function itemToJira(field: Writable, item: Item): unknown {
  const wrong = (what: string): LensError => new LensError('INVALID', `${field.name} takes ${what}.`);
  if (field.type === 'number' || field.type === 'duration') {
    if (typeof item !== 'number' || (field.type === 'duration' && item < 0)) throw wrong('a number');
    return field.type === 'number' ? item : `${Math.round(item / 60)}m`;
  }
  if (['text', 'paragraph', 'labels', 'date', 'datetime'].includes(field.type)) {
    if (typeof item !== 'string') throw wrong('text');
    if (field.type !== 'datetime') return field.type === 'paragraph' ? toDocument(item) : item;
    if (Number.isNaN(Date.parse(item))) throw wrong('a date and time');
    return new Date(item).toISOString().replace('Z', '+0000');
  }
  if (typeof item !== 'object') throw wrong('one of its options');
  if (field.type === 'user') return { accountId: item.id };
  if (field.type === 'sprint') return Number(item.id);
  if (!field.options) return { id: item.id };
  // Each project has its own ids for a component or a version of the same name.
  const option =
    field.options.find(({ id }) => id === item.id) ?? field.options.find(({ name }) => name === item.name);
  if (!option) throw new LensError('INVALID', `${field.name} has no option "${item.name}" for this issue.`);
  return { id: option.id };
}

/** A value as the `fields` of a request to Jira. */
export function toJiraFields(field: Writable, value: EditValue): Record<string, unknown> {
  const items = itemsOf(value).map((item) => itemToJira(field, item));
  if (!field.multiple && items.length > 1) throw new LensError('INVALID', `${field.name} takes one value.`);
  if (field.type !== 'duration') return { [field.jiraId]: field.multiple ? items : (items[0] ?? null) };
  return {
    [field.jiraId]: {
      [field.id === 'timeestimate' ? 'remainingEstimate' : 'originalEstimate']: items[0] ?? '',
    },
  };
}

function itemFromJira(raw: unknown): Item[] {
  if (typeof raw === 'string' || typeof raw === 'number') return [raw];
  if (typeof raw !== 'object' || raw === null) return [];
  const object: JiraObject & DocumentNode = raw;
  const { id, name } = toRef(object);
  return [object.type === 'doc' ? plainText(object) : { id, name }];
}

/** Jira's value in the form that sets it again. Of sprints that is the open one; closed ones are only history. */
export function fromJira(raw: unknown): EditValue {
  if (!Array.isArray(raw)) return itemFromJira(raw)[0] ?? null;
  const items = raw.filter((item: { state?: string }) => item.state !== 'closed').flatMap(itemFromJira);
  return items.length > 0 ? items.map((item) => (typeof item === 'number' ? String(item) : item)) : null;
}

/** Whether what the grid showed is still Jira's value. The grid has only the start of a long text, and closed sprints too. */
export function isUnchanged(type: string, shown: EditValue, raw: unknown, { mayBeCut = true } = {}): boolean {
  const keyOf = (item: Item): string =>
    typeof item === 'object'
      ? item.id
      : type === 'datetime'
        ? String(Date.parse(String(item)))
        : String(item);
  const [expected, actual] = [
    itemsOf(shown),
    [raw]
      .flat()
      .flatMap(itemFromJira)
      .filter((item) => item !== ''),
  ].map((items) => items.map(keyOf).sort());
  const same = (text: string, at: number): boolean =>
    text === actual?.[at] ||
    (mayBeCut && text.endsWith('…') && actual?.[at]?.startsWith(text.slice(0, -1)) === true);
  return expected?.length === actual?.length && (expected ?? []).every(same);
}
