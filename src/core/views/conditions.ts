import type { FieldInfo } from '../../contract/fields';
import type { FieldValue, Issue, Ref } from '../../contract/issues';
import type { Condition } from '../../contract/views';
import { compareKeys, type Item, itemsOf, type SortKey, textOf } from '../issues/field-order';

/** Who is looking, and when. Days are `YYYY-MM-DD` in their time zone. */
export interface Viewer {
  accountId: string;
  today: string;
  dayOf: (moment: number) => string;
}

export type ValueTest = (value: FieldValue | undefined) => boolean;

export function isDone({ fields: { status } }: Issue): boolean {
  return typeof status === 'object' && !Array.isArray(status) && status.category === 'done';
}

export const isDated = ({ type }: FieldInfo): boolean => type === 'date' || type === 'datetime';

export const isNumeric = ({ type }: FieldInfo): boolean => type === 'number' || type === 'duration';

/** The tests that make sense for a field. */
export function testsFor(field: FieldInfo): Condition['test'][] {
  if (isDated(field) || isNumeric(field)) return ['is', 'is-not', 'less', 'greater', 'empty', 'not-empty'];
  return ['text', 'paragraph', 'other'].includes(field.type)
    ? ['contains', 'is', 'is-not', 'empty', 'not-empty']
    : ['is', 'is-not', 'contains', 'empty', 'not-empty'];
}

/** What a condition calls a value: a person's account id, an issue's key, or else its name. */
export function conditionValue(item: Item, { type }: FieldInfo): string | number {
  if (typeof item !== 'object') return item;
  return type === 'user' ? item.id : (item.key ?? item.name);
}

/** Whether a condition names it by a name that may change, and so should keep its id too. */
export const isNamed = (item: Item, { type }: FieldInfo): item is Ref =>
  typeof item === 'object' && type !== 'user' && type !== 'issue';

/** Whether a thing is one that the condition chose under another name. A value without an id goes by former names. */
function renameTest({ values, ids = {} }: Pick<Condition, 'values' | 'ids'>): (ref: Ref) => boolean {
  const idOf = new Map(Object.entries(ids));
  const chosen = new Set(values.map((value) => idOf.get(String(value))));
  const names = values.flatMap((value) => (idOf.has(String(value)) ? [] : String(value).toLowerCase()));
  return ({ id, formerly }) =>
    chosen.has(id) || (formerly?.some((name) => names.includes(name.toLowerCase())) ?? false);
}

const folded = (value: string | number): SortKey => (typeof value === 'string' ? value.toLowerCase() : value);

/** Of a field with several values, one that passes is enough; `is-not` wants none of them to be among its values. */
export function valueTest({ test, values, ids }: Condition, field: FieldInfo, viewer: Viewer): ValueTest {
  const wanted = values.map((value) => {
    if (isNumeric(field)) return Number(value);
    return isDated(field) && value === 'today' ? viewer.today : folded(String(value));
  });
  const keyOf = (item: Item): SortKey =>
    field.type === 'datetime' ? viewer.dayOf(Date.parse(textOf(item))) : folded(conditionValue(item, field));
  const some =
    (passes: (item: Item, key: SortKey) => boolean): ValueTest =>
    (value) =>
      itemsOf(value).some((item) => wanted.some((key) => passes(item, key)));
  const isRenamed = renameTest({ values, ids });
  const is = some((item, key) => keyOf(item) === key || (isNamed(item, field) && isRenamed(item)));
  const tests: Record<Condition['test'], ValueTest> = {
    is,
    'is-not': (value) => !is(value),
    contains: some((item, key) => textOf(item).toLowerCase().includes(String(key))),
    less: some((item, key) => compareKeys(keyOf(item), key) < 0),
    greater: some((item, key) => compareKeys(keyOf(item), key) > 0),
    empty: (value) => itemsOf(value).length === 0,
    'not-empty': (value) => itemsOf(value).length > 0,
  };
  return tests[test];
}
