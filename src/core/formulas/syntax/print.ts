import { numberText } from '../values/numbers';
import type { Expression } from './tree';

function constant(value: number | string | undefined): string {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  if (value === undefined) return 'undefined';
  return String(value).includes('e') ? numberText(value) : String(value);
}

const OPEN_ENDED = ['chain', 'unary', 'if', 'with', 'function'];

const closed = (node: Expression): string =>
  OPEN_ENDED.includes(node.kind) ? `(${print(node)})` : print(node);

/** Text that parses to the same tree. */
export function print(node: Expression): string {
  switch (node.kind) {
    case 'constant':
      return constant(node.value);
    case 'name':
      return node.name;
    case 'snippet':
      return `"""${node.parts.map((part) => `\${${print(part)}}`).join('')}"""`;
    case 'unary':
      return `${node.operator} ${closed(node.operand)}`;
    case 'chain':
      return [closed(node.first), ...node.rest.map((one) => `${one.operator} ${closed(one.operand)}`)].join(
        ' ',
      );
    case 'if':
      return `IF ${closed(node.condition)} : ${closed(node.value)}${node.otherwise ? ` ELSE : ${print(node.otherwise)}` : ''}`;
    case 'with':
      return `WITH ${node.name} = ${closed(node.value)} : ${print(node.body)}`;
    case 'function':
      return `(${node.parameters.join(', ')}) -> ${print(node.body)}`;
    case 'call':
      return `${node.name}(${node.args.map(print).join(', ')})`;
    case 'property':
      return `${closed(node.of)}.${node.name}`;
    case 'aggregate':
      return `${node.name}${node.modifiers.map(({ name, value }) => `#${name}=${constant(value)}`).join('')}{${print(node.body)}}`;
  }
}
