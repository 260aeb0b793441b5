import type { Operand } from '@atlaskit/jql-ast';
import { fieldsOf } from '../fields/catalogue';
import { type Field, type Stored, valuesOf } from '../fields/field';
import { rankOf } from '../site/ranks';
import { childrenOf, held, type Issue, numberIn, numbersIn, type Site } from '../site/site';
import { findFunction } from './functions';
import { comparablesOf, resolveOperand } from './operands';
import { complain, type Matcher, NOTHING, type Scope } from './scope';
import { textSearch } from './text-search';

/** `operator` is as written; `effective` has the surrounding NOTs folded in. */
export interface Comparison {
  clause: string;
  operator: string;
  effective: string;
  operand: Operand;
}

const EQUALITY = ['=', '!=', 'in', 'not in', 'is', 'is not'];
const ORDERINGS: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const ALL_TEXT: Field = {
  id: 'text',
  name: 'Text',
  clauses: ['text'],
  kind: 'text',
  read: (issue, site) =>
    [...fieldsOf(site).values()]
      .filter(({ kind }) => kind === 'text' || kind === 'document')
      .flatMap((field) => valuesOf(field, issue, site))
      .join('\n'),
};

export const searchableFields = (site: Site): Field[] =>
  [...fieldsOf(site).values(), ALL_TEXT].filter((field) => field.clauses.length > 0);

/** Several custom fields can share a name. */
export const fieldsNamed = (site: Site, clause: string): Field[] =>
  searchableFields(site).filter(({ clauses }) =>
    clauses.some((own) => own.toLowerCase() === clause.toLowerCase()),
  );

export function operatorsOf(field: Field): string[] {
  if (field === ALL_TEXT) return ['~'];
  if (field.kind === 'text' || field.kind === 'document') return ['~', '!~', 'is', 'is not'];
  if (field.kind === 'rank') return ['is', 'is not', ...Object.keys(ORDERINGS)];
  if (field.kind === 'opaque') return ['is', 'is not'];
  const ordered =
    ['number', 'duration', 'date', 'datetime'].includes(field.kind) ||
    ['priority', 'issuekey'].includes(field.id);
  return ordered ? [...EQUALITY, ...Object.keys(ORDERINGS)] : EQUALITY;
}

/** Why the operand cannot follow the operator, if it cannot. */
export function misfit({ clause, operator, operand }: Comparison): string | undefined {
  const isCall = operand.operandType === 'function';
  const isList = isCall ? findFunction(operand.function.value)?.isList : operand.operandType === 'list';
  const written = isCall
    ? `${operand.function.value}()`
    : operand.operandType === 'value'
      ? operand.text
      : 'EMPTY';
  if (operator.endsWith('in') && isList === false) {
    return `Operator '${operator}' does not support the non-list value '${written}' for field '${clause}'.`;
  }
  if (!operator.endsWith('in') && isList) {
    return `Operator '${operator}' does not support a list value for field '${clause}'.`;
  }
  if (operator in ORDERINGS && operand.operandType === 'keyword') {
    return `The field '${clause}' does not support searching for EMPTY values with the operator '${operator}'.`;
  }
  return undefined;
}

function matchText(field: Field, { clause, effective }: Comparison, search: string, scope: Scope): Matcher {
  const found = search.trim() ? textSearch(search) : undefined;
  if (!found) {
    const message = search.trim()
      ? `Unable to parse the text '${search}' for field '${clause}'.`
      : `The field '${clause}' does not support searching for an empty string.`;
    complain(scope, 'query', message);
    return NOTHING;
  }
  return {
    test: (issue) =>
      valuesOf(field, issue, scope.site).some((text) => found(String(text)) === (effective === '~')),
  };
}

function matchOrdering(field: Field, comparison: Comparison, scope: Scope): Matcher {
  const { clause, effective, operand } = comparison;
  const holds = ORDERINGS[effective];
  if (holds && field.kind === 'rank' && operand.operandType === 'value') {
    const against = (rank: string): number => (rank < operand.value ? -1 : Number(rank > operand.value));
    return { test: (issue) => holds(against(rankOf(issue)), 0) };
  }
  const isId = field.kind === 'issue' && operand.operandType === 'value' && /^\d+$/.test(operand.value);
  const [bound] = isId ? [operand.value] : resolveOperand(field, operand, clause, scope);
  if (!holds || bound === undefined || bound === null) return NOTHING;
  if (field.kind === 'issue' && !isId) {
    const { projectId, key } = held(scope.site.issues, bound);
    const limit = numberIn(key);
    return {
      test: (issue) => issue.projectId === projectId && holds(numberIn(issue.key), limit),
      candidates: numbersIn(scope.site, projectId)
        .filter(({ number }) => holds(number, limit))
        .map(({ id }) => id),
    };
  }
  // The highest priority has the lowest id.
  const size = (value: Stored): number => Number(value) * (field.id === 'priority' ? -1 : 1);
  return {
    test: (issue) => comparablesOf(field, issue, scope.site).some((value) => holds(size(value), size(bound))),
  };
}

function matchEquality(field: Field, { clause, effective, operand }: Comparison, scope: Scope): Matcher {
  const wanted = new Set(resolveOperand(field, operand, clause, scope));
  const valuesIn = (issue: Issue): Stored[] => comparablesOf(field, issue, scope.site);
  if (!['=', 'in', 'is', '~'].includes(effective)) {
    // In JQL an empty field is neither equal nor unequal to a value.
    return {
      test(issue) {
        const values = valuesIn(issue);
        return values.length > 0 && !values.some((value) => wanted.has(value));
      },
    };
  }
  const test: Matcher['test'] = (issue) => {
    const values = valuesIn(issue);
    return values.length ? values.some((value) => wanted.has(value)) : wanted.has(null);
  };
  if (field.kind !== 'issue' || wanted.has(null)) return { test };
  const ids = [...wanted].map(String);
  if (field.id === 'issuekey') return { test, candidates: ids };
  return { test, candidates: ids.flatMap((id) => childrenOf(scope.site, id).map((child) => child.id)) };
}

export function matchField(field: Field, comparison: Comparison, scope: Scope): Matcher {
  const { clause, operator, operand } = comparison;
  const problem = operatorsOf(field).includes(operator)
    ? misfit(comparison)
    : `The operator '${operator}' is not supported by the '${clause}' field.`;
  if (problem) {
    complain(scope, 'query', problem);
    return NOTHING;
  }
  if (operator.endsWith('~') && operand.operandType === 'value') {
    return matchText(field, comparison, operand.value, scope);
  }
  return (operator in ORDERINGS ? matchOrdering : matchEquality)(field, comparison, scope);
}
