import {
  JastBuilder,
  type JQLParseError,
  JQLSyntaxError,
  type Query,
  RESERVED_WORDS,
} from '@atlaskit/jql-ast';
import { parseAroundLongLists } from './long-lists';

const OPERATORS = "'=', '!=', '<', '>', '<=', '>=', '~', '!~', 'IN', 'NOT IN', 'IS' and 'IS NOT'";

/** The parser names the tokens that it expected; Jira says it in words. */
function cause(expected: string, found: string): string {
  if (/^["']/.test(found) && !/^(["']).*\1$/s.test(found)) {
    return `The quoted string '${found.slice(1)}' has not been completed.`;
  }
  if (/^[{}*/%+^$#@?;]$/.test(found)) {
    return `The character '${found}' is a reserved JQL character. You must enclose it in a string or use an escape instead.`;
  }
  const got = found ? `but got '${found}'.` : 'before the end of the query.';
  if (expected.includes("'~'")) return `Expecting operator ${got} The valid operators are ${OPERATORS}.`;
  if (expected.includes('<EOF>')) return `Expecting either 'OR' or 'AND' ${got}`;
  if (expected.includes('STRING') && RESERVED_WORDS.has(found.toLowerCase())) {
    return `'${found}' is a reserved JQL word. You must surround it in quotation marks to use it in a query.`;
  }
  if (expected.includes('EMPTY')) return `Expecting either a value, list or function ${got}`;
  if (expected.includes("')'")) return `Expecting ')' ${got}`;
  return expected.includes('BY') ? `Expecting 'by' ${got}` : `Expecting a field name ${got}`;
}

function explain(jql: string, error: JQLParseError): string {
  if (!(error instanceof JQLSyntaxError)) return 'Error in the JQL Query: The query could not be parsed.';
  const found = jql.slice(error.start, error.stop);
  const expected = /(?:expecting|^missing) (\{.*\}|\S+)(?: at .*)?$/s.exec(error.message)?.[1] ?? '';
  const place = found ? ` (line ${error.line}, character ${error.charPositionInLine + 1})` : '';
  return `Error in the JQL Query: ${cause(expected, found)}${place}`;
}

/** The query's tree, or Jira's message for its first syntax error. */
export function parseJql(jql: string): Query | string {
  const quick = parseAroundLongLists(jql);
  if (quick) return quick;
  const { query, errors } = new JastBuilder().build(jql);
  if (errors[0]) return explain(jql, errors[0]);
  return query || 'Error in the JQL Query: The query could not be parsed.';
}
