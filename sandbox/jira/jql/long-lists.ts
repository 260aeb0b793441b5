import { randomUUID } from 'node:crypto';
import { JastBuilder, type Query, walkAST } from '@atlaskit/jql-ast';

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const ISSUE = String.raw`\s*(?:[a-z]\w*-)?\d+\s*`;
/** Quoted text is matched only to be stepped over. */
const LONG_LIST = new RegExp(String.raw`${QUOTED}|\bin\s*\(((?:${ISSUE},){20,}${ISSUE})\)`, 'gi');

/**
 * The parser spends most of its time on long lists of ids and keys, so they go round it: each is parsed
 * as one placeholder and put back into the tree. Undefined if there is none, or the query has an error.
 */
export function parseAroundLongLists(jql: string): Query | undefined {
  const lists = new Map<string, string>();
  const shortened = jql.replace(LONG_LIST, (whole, list?: string) => {
    if (!list) return whole;
    const placeholder = randomUUID();
    lists.set(placeholder, list);
    return `in ("${placeholder}")`;
  });
  if (lists.size === 0) return undefined;
  const tree = new JastBuilder().build(shortened);
  if (tree.errors.length > 0 || !tree.query) return undefined;
  walkAST(
    {
      exitListOperand(operand) {
        const [first] = operand.values;
        if (first?.operandType !== 'value') return;
        const texts = lists.get(first.value)?.match(/[^\s,]+/g);
        if (texts) operand.values = texts.map((text) => ({ ...first, text, value: text }));
      },
    },
    tree,
  );
  return tree.query;
}
