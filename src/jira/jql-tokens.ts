// Reads a query as Jira's own lexer does, so that no quoting or escape hides a name. Atlassian's parser would add 800 kB
// to every function's start, and the structure that Jira returns has no positions to rewrite the text by.

export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  kind: 'string' | 'word' | 'mark';
  /** Without quotes and escapes. */
  value: string;
}

export interface JqlCall extends Span {
  name: string;
  args: Token[];
}

export interface Clause extends Span {
  /** In lower case. */
  field: string;
  operator: string;
  /** What the field is compared with, however deep in lists. */
  values: Token[];
  calls: JqlCall[];
}

const TOKEN =
  /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|((?:\\.|[^\s"'\\()[\],=!<>~&|])+)|![=~]|[<>]=|&&|\|\||\S/gs;
const CONTROLS: Record<string, string> = { t: '\t', n: '\n', r: '\r' };
const COMPARISONS = ['=', '!=', '<', '<=', '>', '>=', '~', '!~', 'in', 'is'];
/** A bracket after one of these opens a list or a group, not a function's arguments. */
const KEYWORDS = ['and', 'or', 'not', 'in', 'was', 'from', 'to', 'by', 'before', 'after', 'on', 'during'];

const unescaped = (text: string): string =>
  text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code?: string, mark: string = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[mark] ?? mark),
  );

/** By way of upper case, so that a letter such as the dotless i cannot disguise a name. */
const folded = (name: string): string => name.trim().toUpperCase().toLowerCase();

export function tokensOf(jql: string): Token[] {
  return [...jql.matchAll(TOKEN)].map(({ 0: text, 1: string, 2: word, index }) => ({
    kind: string ? 'string' : word ? 'word' : 'mark',
    value: unescaped(string ? text.slice(1, -1) : text),
    start: index,
    end: index + text.length,
  }));
}

/** A token as grammar. What is quoted or escaped is never that. */
export function syntaxOf(token: Token | undefined): string {
  return token && token.end - token.start === token.value.length ? token.value.toLowerCase() : '';
}

function callAt(tokens: readonly Token[], at: number): JqlCall | undefined {
  const name = tokens[at];
  if (!name || name.kind === 'mark' || KEYWORDS.includes(syntaxOf(name))) return undefined;
  if (syntaxOf(tokens[at + 1]) !== '(') return undefined;
  const args: Token[] = [];
  for (let next = at + 2; next < tokens.length; next++) {
    const token = tokens[next] as Token;
    if (token.kind !== 'mark') args.push(token);
    else if (token.value === ')') return { name: name.value, args, start: name.start, end: token.end };
    else if (token.value !== ',') break;
  }
  return undefined;
}

export function callsIn(jql: string): JqlCall[] {
  const tokens = tokensOf(jql);
  return tokens.flatMap((_, at) => callAt(tokens, at) ?? []);
}

/** The operand that starts at `from`, and the index of its last token. */
function operandAt(
  tokens: readonly Token[],
  from: number,
): Pick<Clause, 'values' | 'calls'> & { last: number } {
  const operand = { values: [] as Token[], calls: [] as JqlCall[], last: from };
  for (let at = from, depth = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const call = callAt(tokens, at);
    if (call) {
      operand.calls.push(call);
      while (tokens[at]?.end !== call.end) at++;
    } else if (token.kind !== 'mark') operand.values.push(token);
    else if (token.value === '(') depth++;
    else if (token.value === ')') depth--;
    operand.last = at;
    if (depth <= 0) break;
  }
  return operand;
}

/** Each comparison of a field, but for those of its history. */
export function clausesIn(jql: string): Clause[] {
  const tokens = tokensOf(jql);
  const clauses: Clause[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const field = tokens[at] as Token;
    const pair = `${syntaxOf(tokens[at + 1])} ${syntaxOf(tokens[at + 2])}`;
    const isPair = pair === 'not in' || pair === 'is not';
    const operator = isPair ? pair : syntaxOf(tokens[at + 1]);
    if (!isPair && !COMPARISONS.includes(operator)) continue;
    const { last, ...operand } = operandAt(tokens, at + (isPair ? 3 : 2));
    const end = tokens[last]?.end ?? jql.length;
    clauses.push({ field: folded(field.value), operator, ...operand, start: field.start, end });
    at = last;
  }
  return clauses;
}

/** The queries that are given to functions as text, as those of other apps take them, at any depth. */
export function innerQueries(jql: string): { name: string; jql: string }[] {
  return callsIn(jql).flatMap(({ name, args }) =>
    args.flatMap(({ value }) =>
      clausesIn(value).length + callsIn(value).length > 0
        ? [{ name, jql: value }, ...innerQueries(value)]
        : [],
    ),
  );
}
