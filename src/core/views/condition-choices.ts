import type { FieldInfo } from '../../contract/fields';
import type { Ref } from '../../contract/issues';
import type { Condition } from '../../contract/views';
import { itemsOf, valueOf } from '../issues/field-order';
import type { Issues } from '../outline/titles';
import { valueText } from './cell-values';
import { conditionValue, isNamed } from './conditions';

type Chosen = Pick<Condition, 'values' | 'ids'>;

export interface ValueChoice {
  value: string;
  label: string;
  /** The things of that name, as several projects may each have one. */
  refs: Map<string, Ref>;
}

const JIRA_ID = /^[\w:-]{1,60}$/;

/** The values that a lens's issues have in a field. */
export function choicesIn(issues: Issues, field: FieldInfo): ValueChoice[] {
  const choices = new Map<string, ValueChoice>();
  for (const issue of issues.values()) {
    for (const item of itemsOf(valueOf(issue, field))) {
      const value = String(conditionValue(item, field));
      const label = field.type === 'user' ? valueText(item, field) : value;
      if (!choices.has(value)) choices.set(value, { value, label, refs: new Map() });
      if (isNamed(item, field)) choices.get(value)?.refs.set(item.id, item);
    }
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return [...choices.values()].sort((a, b) => compare(a.label, b.label));
}

/** Gives each value the name that it has now and its id, as far as the lens's issues tell them. */
export function upgraded({ values, ids = {} }: Chosen, choices: readonly ValueChoice[]): Chosen {
  const refs = choices.flatMap((choice) => [...choice.refs.values()]);
  const saved = new Map(Object.entries(ids));
  const now = new Map(
    values.map((value) => {
      const id = saved.get(String(value));
      const isCalled = (name: string): boolean => name.toLowerCase() === String(value).toLowerCase();
      const ref = id
        ? refs.find((one) => one.id === id)
        : (refs.find(({ name }) => isCalled(name)) ?? refs.find(({ formerly }) => formerly?.some(isCalled)));
      return [ref?.name ?? value, ref?.id ?? id];
    }),
  );
  const known = [...now].flatMap(([name, id]) => (id && JIRA_ID.test(id) ? [[name, id] as const] : []));
  return { values: [...now.keys()], ids: known.length > 0 ? Object.fromEntries(known) : undefined };
}
