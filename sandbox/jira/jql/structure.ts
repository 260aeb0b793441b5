import type { Clause, Field, Operand, Query } from '@atlaskit/jql-ast';
import type { Json } from '../fields/shapes';

const fieldStructure = ({ value, text }: Field): Json => ({ name: value, encodedName: text });

function operandStructure(operand: Operand): Json {
  switch (operand.operandType) {
    case 'value':
      return { value: operand.value, encodedValue: operand.text };
    case 'keyword':
      return { keyword: 'empty' };
    case 'list':
      return { values: operand.values.map(operandStructure) };
    case 'function':
      return { function: operand.function.value, arguments: operand.arguments.map(({ value }) => value) };
  }
}

function clauseStructure(clause: Clause): Json {
  if (clause.clauseType === 'not') return { operator: 'not', clauses: [clauseStructure(clause.clause)] };
  if (clause.clauseType === 'compound') {
    return { operator: clause.operator.value, clauses: clause.clauses.map(clauseStructure) };
  }
  const { field, operator, operand } = clause;
  return {
    field: fieldStructure(field),
    operator: operator && operator.value,
    operand: operand && operandStructure(operand),
  };
}

/** A query's tree as Jira's parse call gives it. */
export function queryStructure({ where, orderBy }: Query): Json {
  return {
    where: where && clauseStructure(where),
    orderBy: orderBy && {
      fields: orderBy.fields.map(({ field, direction }) => ({
        field: fieldStructure(field),
        direction: direction && direction.value.toLowerCase(),
      })),
    },
  };
}
