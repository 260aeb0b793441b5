import { quoted, type Span } from '../values/failure';

export interface Token extends Span {
  kind: 'number' | 'text' | 'name' | 'keyword' | 'symbol' | 'comment' | 'bad' | 'end';
  /** A text's content, a keyword in capitals, a symbol's usual spelling, or what is wrong with a bad token. */
  value: string;
}

export const KEYWORDS = ['IF', 'ELSE', 'WITH', 'AND', 'OR', 'NOT', 'CONCAT', 'UNDEFINED'];
export const SNIPPET = '"""';

const ALIASES: Record<string, string> = {
  '<>': '!=',
  '==': '=',
  '&&': 'AND',
  '&': 'AND',
  '||': 'OR',
  '|': 'OR',
  '!': 'NOT',
};
const CLOSERS: Record<string, string> = { '"': '"', "'": "'", '“': '”“', '”': '”', '‘': '’‘', '’': '’' };

const SPACE = /\s+/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const NUMBER = /\d+(?:\.\d+)?|\.\d+/y;
const NAME = /[a-z_]\w*/iy;
const QUERY = /s?jql(?=\s*\{)/iy;
const SYMBOL = /->|<[>=]|[>!=]=|&&|\|\||[-+*/=<>!&|(){},;:.#$]/y;
const SNIPPET_TEXT = /(?:(?!"""|\$[{a-z_])[^])+/iy;

/** It reads on past a mistake, so that the editor can colour a formula that is half typed. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  /** The snippets and braces that are open. */
  const open: string[] = [];
  let at = 0;
  const match = (pattern: RegExp, from = at): string | undefined => {
    pattern.lastIndex = from;
    return pattern.exec(source)?.[0];
  };
  const add = (kind: Token['kind'], value: string, length = value.length): void => {
    tokens.push({ kind, value, from: at, to: (at += length) });
  };

  function inSnippet(): void {
    const text = match(SNIPPET_TEXT);
    if (text) return add('text', text);
    if (source.startsWith(SNIPPET, at)) {
      open.pop();
      return add('symbol', 'end of snippet', SNIPPET.length);
    }
    const name = match(NAME, at + 1);
    if (name) return add('name', name, name.length + 1);
    open.push('{');
    add('symbol', '${');
  }

  function text(closers: string): void {
    let value = '';
    for (let end = at + 1; end < source.length; end++) {
      if (closers.includes(source.charAt(end))) return add('text', value, end + 1 - at);
      if (source[end] === '\\' && `\\${closers}`.includes(source[end + 1] ?? ' ')) end++;
      value += source.charAt(end);
    }
    add('bad', 'This text has no closing quote.', source.length - at);
  }

  function inCode(): void {
    let found: string | undefined;
    if ((found = match(SPACE))) return void (at += found.length);
    if ((found = match(COMMENT))) return add('comment', found);
    if (source.startsWith('/*', at)) return add('bad', 'This comment has no closing */.', source.length - at);
    if ((found = match(NUMBER))) return add('number', found);
    if ((found = match(QUERY)))
      return add(
        'bad',
        `Lens does not run ${found.toUpperCase()}{…} in formulas. Test fields instead.`,
        found.length,
      );
    if ((found = match(NAME)))
      return KEYWORDS.includes(found.toUpperCase())
        ? add('keyword', found.toUpperCase())
        : add('name', found);
    if (source.startsWith(SNIPPET, at)) {
      open.push(SNIPPET);
      return add('symbol', SNIPPET);
    }
    const closers = CLOSERS[source.charAt(at)];
    if (closers) return text(closers);
    if (!(found = match(SYMBOL))) {
      const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
      return add('bad', `${quoted(character)} can only stand inside quotes.`, character.length);
    }
    if (found === '{') open.push('{');
    if (found === '}') open.pop();
    const value = ALIASES[found] ?? found;
    add(found === '$' ? 'name' : KEYWORDS.includes(value) ? 'keyword' : 'symbol', value, found.length);
  }

  while (at < source.length) (open.at(-1) === SNIPPET ? inSnippet : inCode)();
  return tokens;
}
