import { AGGREGATES } from '../aggregates/table';
import type { Entry } from '../functions/entry';
import { FUNCTIONS } from '../functions/table';
import { type Expression, type Node, partsOf } from '../syntax/tree';
import { Failure, quoted } from '../values/failure';

/** Whether it has a `$` that no call inside it takes as its function's parameter. */
export function hasFreeDollar(node: Expression): boolean {
  if (node.kind === 'name') return node.name === '$';
  const taken = node.kind === 'call' ? FUNCTIONS.get(node.name.toUpperCase())?.functionAt : undefined;
  return (
    node.kind !== 'aggregate' && partsOf(node).some((part, place) => place !== taken && hasFreeDollar(part))
  );
}

export function unknownFunction({ name, span }: Node<'call'>): Failure {
  const capitals = name.toUpperCase();
  if (capitals === 'HISTORICAL_VALUE')
    return new Failure(
      'function',
      'Lens does not have HISTORICAL_VALUE, as it keeps no history of fields.',
      span,
    );
  const hint = AGGREGATES.has(capitals) ? ` Write ${capitals}{…}, with braces.` : '';
  return new Failure('function', `There is no function ${quoted(name)}.${hint}`, span);
}

export function unknownAggregate({ name, span }: Node<'aggregate'>): Failure {
  const all = [...AGGREGATES.keys()].join(', ');
  return new Failure('function', `There is no aggregate ${quoted(name)}. There are ${all}.`, span);
}

export function wrongCount({ args, span }: Node<'call'>, { name, usage }: Entry): Failure {
  const given = args.length === 1 ? '1 argument' : `${args.length} arguments`;
  return new Failure('arguments', `${name} cannot take ${given}. Write ${usage}.`, span);
}
