import type { FieldInfo } from '../../../contract/fields';
import { WORKING_TIME_FIELD } from '../../../contract/formulas';
import { toOutline } from '../../outline/nodes';
import { compile } from '../running/compile';
import { parse } from '../syntax/parse';
import { allOf, type Expression } from '../syntax/tree';
import { Failure, quoted, type Span } from '../values/failure';
import { Run } from '../values/run';
import { plainName } from '../values/value';
import { FieldNames, fieldsOf, type IssuePart } from './names';

/** A formula column. `id` is what bindings call it. */
export interface Definition {
  id: string;
  name: string;
  formula: string;
  bindings?: Record<string, string>;
}

/** `row` is `this`, `level`, or a variable that the page adds. */
export type Meaning = IssuePart | { column: string } | { row: string };

export interface Variable {
  name: string;
  spans: Span[];
  /** Absent for an unknown name, which is undefined. */
  meaning?: Meaning;
}

export interface Plan {
  tree: Expression | Failure;
  /** By plain name. */
  variables: Map<string, Variable>;
  problems: Failure[];
  /** The Jira fields that it reads. Like the next three, it covers the columns that it uses. */
  fields: string[];
  /** The variables that the page adds, of those that it reads. */
  extras: string[];
  readsOtherRows: boolean;
  readsClock: boolean;
}

export interface Plans {
  names: FieldNames;
  byId: ReadonlyMap<string, Plan>;
}

const ROW_VARIABLES = ['this', 'level', 'depth'];

const namesAnIssue = (meaning: Meaning | undefined): boolean =>
  meaning !== undefined &&
  ('row' in meaning
    ? meaning.row === 'this'
    : fieldsOf('column' in meaning ? undefined : meaning).some(
        (id) => id === 'parent' || id === 'issuelinks',
      ));

function planOf(formula: string, meaningOf: (name: string) => Meaning | undefined, names: FieldNames): Plan {
  const tree = parse(formula);
  const variables = new Map<string, Variable>();
  const problems: Failure[] = [];
  if (tree instanceof Failure)
    return {
      tree,
      variables,
      problems: [tree],
      fields: [],
      extras: [],
      readsOtherRows: false,
      readsClock: false,
    };
  // Compiling it for no rows finds its names and mistakes.
  compile(tree, {
    outline: toOutline([]),
    run: new Run({ now: 0, timeZone: 'UTC', locale: 'en', accountId: '' }),
    report: (problem) => problems.push(problem),
    variable: (name, span) => {
      const variable = variables.get(plainName(name)) ?? { name, spans: [], meaning: meaningOf(name) };
      variables.set(plainName(name), variable);
      variable.spans.push(span);
      return () => undefined;
    },
  });
  const nodes = allOf(tree);
  const calls = (pattern: RegExp): boolean =>
    nodes.some((node) => node.kind === 'call' && pattern.test(node.name));
  const meanings = [...variables.values()].flatMap(({ meaning }) => meaning ?? []);
  const hasIssues = meanings.some((meaning) => 'column' in meaning || namesAnIssue(meaning));
  const accesses = calls(/^access$/i);
  const properties = (hasIssues ? nodes : []).flatMap((node) =>
    node.kind === 'property'
      ? node.name
      : accesses && node.kind === 'constant' && typeof node.value === 'string'
        ? node.value
        : [],
  );
  const fields = [
    ...meanings.flatMap((meaning) => ('column' in meaning || 'row' in meaning ? [] : fieldsOf(meaning))),
    ...properties.flatMap((name) => fieldsOf(names.find(name))),
    ...(calls(/^jira_/i) ? [WORKING_TIME_FIELD] : []),
  ].filter((id) => names.byId.has(id));
  const readsOtherRows =
    nodes.some(({ kind }) => kind === 'aggregate') || (hasIssues && properties.length > 0);
  const extras = meanings.flatMap((meaning) =>
    'row' in meaning && !ROW_VARIABLES.includes(meaning.row) ? meaning.row : [],
  );
  return { tree, variables, problems, fields, extras, readsOtherRows, readsClock: calls(/^(now|today)$/i) };
}

const usedBy = (plan: Plan | undefined): string[] =>
  [...(plan?.variables.values() ?? [])].flatMap(({ meaning }) =>
    meaning && 'column' in meaning ? meaning.column : [],
  );

/** Every column that one uses, at any remove, each with the shortest way to it. */
function waysFrom(id: string, plans: ReadonlyMap<string, Plan>): Map<string, string[]> {
  const ways = new Map(usedBy(plans.get(id)).map((next) => [next, [id, next]]));
  for (const [reached, way] of ways)
    for (const next of usedBy(plans.get(reached))) if (!ways.has(next)) ways.set(next, [...way, next]);
  return ways;
}

/** Further variables of a row: the id of the one that has a plain name, and whether a binding's id is of one. */
export interface Extras {
  named: (name: string) => string | undefined;
  has: (id: string) => boolean;
}

/** Reads a view's formulas against the site's fields. A field or another column outranks an extra of its name. */
export function planFormulas(
  columns: readonly Definition[],
  fields: readonly FieldInfo[],
  extras?: Extras,
): Plans {
  const names = new FieldNames(fields);
  const meaningIn =
    ({ id: ownId, bindings = {} }: Definition) =>
    (written: string): Meaning | undefined => {
      const name = plainName(written);
      const [, bound] = Object.entries(bindings).find(([one]) => plainName(one) === name) ?? [];
      if (bound !== undefined) {
        const field = names.byId.get(bound);
        if (field) return { field };
        if (columns.some(({ id }) => id === bound)) return { column: bound };
        if (extras?.has(bound)) return { row: bound };
        return {
          failure: new Failure(
            'variable',
            `${quoted(written)} is bound to a field or column that is not here. Bind it again.`,
          ),
        };
      }
      if (ROW_VARIABLES.includes(name)) return { row: name };
      const extra = extras?.named(name);
      const [column, other] = columns.filter(
        (one) => plainName(one.name) === name && !(extra && one.id === ownId),
      );
      const several = new Failure(
        'variable',
        `Several columns are called ${quoted(written)}. Bind the name to one of them.`,
      );
      const ofColumn = other ? { failure: several } : column && { column: column.id };
      return names.find(written) ?? ofColumn ?? (extra === undefined ? undefined : { row: extra });
    };
  const own = new Map(columns.map((column) => [column.id, planOf(column.formula, meaningIn(column), names)]));
  const nameOf = (id: string): string => quoted(columns.find((column) => column.id === id)?.name ?? id);
  const whole = [...own].map(([id, plan]): [string, Plan] => {
    const ways = waysFrom(id, own);
    const circle = ways.get(id);
    if (circle) {
      const tree = new Failure(
        'variable',
        `Columns use each other in a circle: ${circle.map(nameOf).join(' → ')}.`,
      );
      return [id, { ...plan, tree, problems: [tree], fields: [], extras: [] }];
    }
    const all = [plan, ...[...ways.keys()].flatMap((used) => own.get(used) ?? [])];
    const [readsOtherRows, readsClock] = [
      all.some((one) => one.readsOtherRows),
      all.some((one) => one.readsClock),
    ];
    const among = (list: 'fields' | 'extras'): string[] => [...new Set(all.flatMap((one) => one[list]))];
    return [id, { ...plan, fields: among('fields'), extras: among('extras'), readsOtherRows, readsClock }];
  });
  return { names, byId: new Map(whole) };
}
