import type { Clause, Operand, TerminalClause } from '@atlaskit/jql-ast';
import { filtersSeen } from '../site/viewer';
import { type Comparison, fieldsNamed, matchField, misfit } from './clause';
import { isOwn } from './caller-functions';
import { descendantsOf, namedIssue } from './issue-functions';
import { complain, type Matcher, NOTHING, type Problem, type Scope } from './scope';
import { parseJql } from './syntax';

const PAIRS = [
  ['=', '!='],
  ['in', 'not in'],
  ['is', 'is not'],
  ['~', '!~'],
  ['<', '>='],
  ['>', '<='],
] as const;
const OPPOSITES = new Map<string, string>(PAIRS.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));

/** The narrowest parts are tried first. */
function all(parts: Matcher[]): Matcher {
  const breadth = ({ candidates }: Matcher): number => candidates?.length ?? Number.MAX_SAFE_INTEGER;
  const sorted = parts.toSorted((a, b) => breadth(a) - breadth(b));
  return { test: (issue) => sorted.every((part) => part.test(issue)), candidates: sorted[0]?.candidates };
}

function any(parts: Matcher[]): Matcher {
  const bounded = parts.every(({ candidates }) => candidates);
  const candidates = bounded ? parts.flatMap((part) => part.candidates ?? []) : undefined;
  return { test: (issue) => parts.some((part) => part.test(issue)), candidates };
}

function refuse(scope: Scope, message: string, about: Problem['about'] = 'query'): Matcher {
  complain(scope, about, message);
  return NOTHING;
}

function matchSavedFilter(operand: Operand, clause: string, scope: Scope): Matcher {
  if (operand.operandType === 'list')
    return any(operand.values.map((one) => matchSavedFilter(one, clause, scope)));
  if (operand.operandType !== 'value')
    return refuse(scope, `The field '${clause}' takes a filter's id or name.`);
  const { value } = operand;
  const filter = filtersSeen(scope).find(
    ({ id, name }) => id === value || name.toLowerCase() === value.toLowerCase(),
  );
  if (!filter) {
    const subject = /^\d+$/.test(value) ? `A value with ID '${value}'` : `The value '${value}'`;
    return refuse(scope, `${subject} does not exist for the field '${clause}'.`, 'value');
  }
  if (scope.filterIds.includes(filter.id)) {
    return refuse(
      scope,
      `Field '${clause}' with value '${value}' matches filter '${filter.name}' and causes a cyclical reference, this query can not be executed and should be edited.`,
    );
  }
  const query = parseJql(filter.jql);
  if (typeof query === 'string') return refuse(scope, query);
  return matchWhere(query.where, { ...scope, filterIds: [...scope.filterIds, filter.id] });
}

function matchFilters(comparison: Comparison, scope: Scope): Matcher {
  const { clause, operator, effective, operand } = comparison;
  const problem = ['=', '!=', 'in', 'not in'].includes(operator)
    ? misfit(comparison)
    : `The operator '${operator}' is not supported by the '${clause}' field.`;
  if (problem) return refuse(scope, problem);
  const matcher = matchSavedFilter(operand, clause, scope);
  return effective === '=' || effective === 'in' ? matcher : { test: (issue) => !matcher.test(issue) };
}

/** An epic, its children and their sub-tasks. */
function matchParentEpic({ clause, effective, operand }: Comparison, scope: Scope): Matcher {
  const ids = new Set(
    (operand.operandType === 'list' ? operand.values : [operand]).flatMap((one) => {
      const epic = namedIssue(scope, one.operandType === 'value' ? one.value : '', clause);
      return epic ? [epic.id, ...descendantsOf(scope.site, epic.id)] : [];
    }),
  );
  return { test: ({ id }) => ids.has(id) === (effective === '=' || effective === 'in') };
}

/** No views are recorded, so a person last viewed their own issues when those were updated. */
function matchLastViewed(comparison: Comparison, scope: Scope): Matcher {
  const updated = all(fieldsNamed(scope.site, 'updated').map((one) => matchField(one, comparison, scope)));
  return { test: (issue) => (isOwn(scope, issue) ? updated.test(issue) : comparison.effective === 'is') };
}

function matchTerminal(
  { field, operator, operand }: TerminalClause,
  negated: boolean,
  scope: Scope,
): Matcher {
  const clause = field.value;
  const opposite = operator && OPPOSITES.get(operator.value);
  if (!operator || !opposite || !operand || (field.properties && field.properties.length > 0)) {
    return refuse(
      scope,
      `The Jira stand-in does not support history or property searches, as on '${clause}'.`,
    );
  }
  const comparison = {
    clause,
    operand,
    operator: operator.value,
    effective: negated ? opposite : operator.value,
  };
  if (/^(filter|savedFilter|request|searchRequest)$/i.test(clause)) return matchFilters(comparison, scope);
  if (/^parentEpic$/i.test(clause)) return matchParentEpic(comparison, scope);
  if (/^lastViewed$/i.test(clause)) return matchLastViewed(comparison, scope);

  const fields = fieldsNamed(scope.site, clause);
  if (fields.length === 0) {
    return refuse(
      scope,
      `Field '${clause}' does not exist or you do not have permission to view it.`,
      'field',
    );
  }
  // Of several fields with one name, those that can make sense of the clause answer it.
  const tries = fields.map((one) => {
    const own: Scope = { ...scope, problems: [] };
    return { matcher: matchField(one, comparison, own), problems: own.problems };
  });
  const sound = tries.filter(({ problems }) => problems.length === 0);
  const used = sound.length ? sound : tries.slice(0, 1);
  for (const { problems } of used) for (const problem of problems) scope.problems.push(problem);
  const isEmptyTest = operand.operandType === 'keyword' && ['is', '='].includes(comparison.effective);
  return (isEmptyTest ? all : any)(used.map(({ matcher }) => matcher));
}

/** NOT is pushed down to the operators, as Jira does: `NOT a = b` is `a != b`, which no empty field passes. */
export function matchWhere(clause: Clause | void, scope: Scope, negated = false): Matcher {
  if (!clause) return { test: () => true };
  if (clause.clauseType === 'not') return matchWhere(clause.clause, scope, !negated);
  if (clause.clauseType === 'terminal') return matchTerminal(clause, negated, scope);
  const parts = clause.clauses.map((part) => matchWhere(part, scope, negated));
  return (clause.operator.value === 'and') === negated ? any(parts) : all(parts);
}
