import type { Span } from '../values/failure';

/** Loosest first. */
export const LEVELS = [
  ['OR'],
  ['AND'],
  ['=', '!=', '<', '>', '<=', '>='],
  ['CONCAT'],
  ['+', '-'],
  ['*', '/'],
] as const;

export type Operator = (typeof LEVELS)[number][number];

export interface Modifier {
  name: string;
  value: number | string;
  span: Span;
}

/** A span is that of the node's name. */
export type Expression =
  | { kind: 'constant'; value: number | string | undefined }
  | { kind: 'name'; name: string; span: Span }
  | { kind: 'snippet'; parts: Expression[] }
  | { kind: 'unary'; operator: 'NOT' | '+' | '-'; operand: Expression }
  /** Operators of one level, from left to right. */
  | { kind: 'chain'; first: Expression; rest: { operator: Operator; operand: Expression }[] }
  | { kind: 'if'; condition: Expression; value: Expression; otherwise?: Expression }
  | { kind: 'with'; name: string; value: Expression; body: Expression }
  | { kind: 'function'; parameters: string[]; body: Expression }
  | { kind: 'call'; name: string; args: Expression[]; span: Span }
  | { kind: 'property'; of: Expression; name: string }
  | { kind: 'aggregate'; name: string; modifiers: Modifier[]; body: Expression; span: Span };

export type Node<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export function partsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'constant':
    case 'name':
      return [];
    case 'snippet':
      return node.parts;
    case 'unary':
      return [node.operand];
    case 'chain':
      return [node.first, ...node.rest.map(({ operand }) => operand)];
    case 'if':
      return [node.condition, node.value, ...(node.otherwise ? [node.otherwise] : [])];
    case 'with':
      return [node.value, node.body];
    case 'function':
    case 'aggregate':
      return [node.body];
    case 'call':
      return node.args;
    case 'property':
      return [node.of];
  }
}

/** The node and all within it. */
export function allOf(node: Expression, into: Expression[] = []): Expression[] {
  into.push(node);
  for (const part of partsOf(node)) allOf(part, into);
  return into;
}
