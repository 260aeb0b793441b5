import type { FunctionOperand, Operand } from '@atlaskit/jql-ast';
import { type Choices, nameOf } from '../fields/choices';
import { type Field, type Stored, valuesOf } from '../fields/field';
import { findIssue, type Issue, type Site } from '../site/site';
import { DAY, parseDuration } from '../site/times';
import { projectsSeen } from '../site/viewer';
import { parseDate } from './dates';
import { findFunction, valueType } from './functions';
import { complain, type Scope } from './scope';

/** An issue's values in the form that operands resolve to: ids, numbers, times and lower-case labels. */
export function comparablesOf(field: Field, issue: Issue, site: Site): Stored[] {
  const values = valuesOf(field, issue, site);
  const { choices, kind } = field;
  if (choices) return values.map((value) => choices.id(site, String(value), issue.projectId));
  if (kind === 'date' || kind === 'datetime') return values.map((value) => Date.parse(String(value)));
  return kind === 'label' ? values.map((value) => String(value).toLowerCase()) : values;
}

export interface Choice {
  id: string;
  name: string;
  alias?: string;
}

/** The values that the caller can know of. */
export function choicesSeen(choices: Choices, scope: Pick<Scope, 'site' | 'viewer'>): Choice[] {
  const { site } = scope;
  const found = new Map<string, Choice>();
  for (const project of projectsSeen(scope)) {
    for (const value of choices.list(site, project)) {
      const id = choices.id(site, value, project.id);
      if (found.has(id)) continue;
      found.set(id, { id, name: nameOf(choices, site, value), alias: choices.alias?.(site, value) });
    }
  }
  return [...found.values()];
}

function choiceReader(choices: Choices, clause: string, scope: Scope): (text: string) => Stored[] {
  const known = choicesSeen(choices, scope);
  return (text) => {
    const is = (word?: string): boolean => word?.toLowerCase() === text.toLowerCase();
    const exact = known.filter(({ id, alias }) => id === text || is(alias));
    const found = exact.length ? exact : known.filter(({ name }) => is(name));
    if (found.length) return found.map(({ id }) => id);
    const about = choices.type === 'project' ? 'project' : 'value';
    return complain(scope, about, `The value '${text}' does not exist for the field '${clause}'.`);
  };
}

function readIssue(text: string, clause: string, scope: Scope): Stored[] {
  if (!/^(\d+|[a-z]\w*-\d+)$/i.test(text)) {
    return complain(scope, 'query', `The issue key '${text}' for field '${clause}' is invalid.`);
  }
  const issue = findIssue(scope.site, text);
  if (issue && scope.viewer.sees(issue)) return [issue.id];
  const message = text.includes('-')
    ? `An issue with key '${text}' does not exist for field '${clause}'.`
    : `A value with ID '${text}' does not exist for the field '${clause}'.`;
  return complain(scope, 'issue', message);
}

function readScalar({ kind }: Field, text: string, clause: string, scope: Scope): Stored[] {
  const or = (value: number | undefined, message: string): Stored[] =>
    value === undefined || Number.isNaN(value) ? complain(scope, 'query', message) : [value];
  switch (kind) {
    case 'issue':
      return readIssue(text, clause, scope);
    case 'number':
      return or(
        text.trim() ? Number(text) : undefined,
        `Value '${text}' is not a valid number for field '${clause}'.`,
      );
    case 'duration':
      return or(
        parseDuration(text),
        `The value '${text}' for field '${clause}' is invalid. Please specify a positive duration format; for example: 1h 30m, 2d.`,
      );
    case 'date':
    case 'datetime':
      return or(
        parseDate(text, scope.now),
        `Date value '${text}' for field '${clause}' is invalid. Valid formats include: 'yyyy/MM/dd HH:mm', 'yyyy-MM-dd HH:mm', 'yyyy/MM/dd', 'yyyy-MM-dd', or a period format e.g. '-5d', '4w 2d'.`,
      );
    default:
      return [kind === 'label' ? text.toLowerCase() : text];
  }
}

function callFunction(field: Field, operand: FunctionOperand, clause: string, scope: Scope): Stored[] {
  const args = operand.arguments.map(({ value }) => value);
  const name = operand.function.value;
  const known = findFunction(name);
  if (!known) return complain(scope, 'query', `Unable to find JQL function '${name}(${args.join(', ')})'.`);
  if (known.type !== valueType(field)) {
    return complain(
      scope,
      'query',
      `A value provided by the function '${name}' is invalid for the field '${clause}'.`,
    );
  }
  const [fewest, most] = known.arity;
  if (args.length >= fewest && args.length <= most) return known.call(scope, args);
  const expected = args.length < fewest ? fewest : most;
  return complain(
    scope,
    'query',
    `Function '${name}' expected '${expected}' arguments but received '${args.length}'.`,
  );
}

/** What an operand stands for in a field; null is EMPTY. */
export function resolveOperand(field: Field, root: Operand, clause: string, scope: Scope): (Stored | null)[] {
  const readChoice = field.choices && choiceReader(field.choices, clause, scope);
  function resolve(operand: Operand): (Stored | null)[] {
    if (operand.operandType === 'keyword') return [null];
    if (operand.operandType === 'list') return operand.values.flatMap(resolve);
    if (operand.operandType === 'function') return callFunction(field, operand, clause, scope);
    const { value } = operand;
    if (field.id === 'resolution' && value.toLowerCase() === 'unresolved') return [null];
    return readChoice?.(value) ?? readScalar(field, value, clause, scope);
  }
  const toDay = (value: Stored | null): Stored | null =>
    typeof value === 'number' ? Math.floor(value / DAY) * DAY : value;
  return field.kind === 'date' ? resolve(root).map(toDay) : resolve(root);
}
