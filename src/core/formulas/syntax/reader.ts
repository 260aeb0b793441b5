import { fail, quoted } from '../values/failure';
import { type Token, tokenize } from './tokens';

/** The parser's place among a formula's tokens. */
export class Reader {
  private readonly tokens: Token[];
  private readonly end: Token;
  private at = 0;

  constructor(private readonly source: string) {
    this.tokens = tokenize(source).filter(({ kind }) => kind !== 'comment');
    const bad = this.tokens.find(({ kind }) => kind === 'bad');
    if (bad) fail('syntax', bad.value, { from: bad.from, to: bad.to });
    const { from = 0, to = 0 } = this.tokens.at(-1) ?? {};
    this.end = { kind: 'end', value: '', from, to };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.at++] ?? this.end;
  }

  /** Whether a symbol or a keyword stands there. */
  sees(value: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.value === value && (token.kind === 'symbol' || token.kind === 'keyword');
  }

  takes(value: string): boolean {
    return this.sees(value) && Boolean(this.next());
  }

  expect(value: string): void {
    if (!this.takes(value)) this.missing(quoted(value));
  }

  /** With `keywords`, a keyword serves as a name too. */
  name(keywords = false): Token {
    const { kind, value } = this.peek();
    return (kind === 'name' && value !== '$') ||
      (keywords && kind === 'keyword' && /^[a-z]/i.test(this.written()))
      ? this.next()
      : this.missing('A name');
  }

  missing(what: string): never {
    const { kind, from, to } = this.peek();
    const where = kind === 'end' ? 'at the end' : `before ${quoted(this.written())}`;
    return fail('syntax', `${what} is missing ${where}.`, { from, to });
  }

  /** Whether the bracket that stands next holds several arguments. */
  seesArguments(): boolean {
    if (!this.sees('(')) return false;
    for (let ahead = 1, depth = 1; depth > 0 && this.peek(ahead).kind !== 'end'; ahead++) {
      if (depth === 1 && (this.sees(',', ahead) || this.sees(';', ahead))) return true;
      depth += Number(this.sees('(', ahead)) - Number(this.sees(')', ahead));
    }
    return false;
  }

  /** Whether `(a, b) ->` stands next. */
  seesParameters(): boolean {
    let ahead = 1;
    while (this.peek(ahead).kind === 'name' || this.sees(',', ahead) || this.sees(';', ahead)) ahead++;
    return this.sees('(') && this.sees(')', ahead) && this.sees('->', ahead + 1);
  }

  private written(): string {
    return this.source.slice(this.peek().from, this.peek().to);
  }
}
