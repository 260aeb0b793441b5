import { counted, fail, Failure, Raised, type Span } from '../values/failure';
import { MAX_AGGREGATES, MAX_FORMULA_LENGTH, MAX_NESTING } from '../values/limits';
import { Reader } from './reader';
import { SNIPPET, type Token } from './tokens';
import { type Expression, LEVELS, type Modifier, type Node } from './tree';

const spanOf = ({ from, to }: Token): Span => ({ from, to });

class Parser extends Reader {
  private depth = 0;
  private aggregates = 0;

  whole(): Expression {
    if (this.peek().kind === 'end') return { kind: 'constant', value: undefined };
    const tree = this.expression();
    if (this.sees(')')) fail('syntax', 'This bracket closes nothing.', spanOf(this.peek()));
    return this.peek().kind === 'end' ? tree : this.missing('An operator');
  }

  private expression(level = 0): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.operand();
    const first = this.expression(level + 1);
    const rest: Node<'chain'>['rest'] = [];
    for (let operator; (operator = operators.find((one) => this.takes(one)));)
      rest.push({ operator, operand: this.expression(level + 1) });
    return rest.length > 0 ? { kind: 'chain', first, rest } : first;
  }

  private deepen(): void {
    if (++this.depth > MAX_NESTING)
      fail('limit', `The formula is nested more than ${MAX_NESTING} deep.`, spanOf(this.peek()));
  }

  private operand(): Expression {
    const { depth } = this;
    this.deepen();
    const operator = (['NOT', '+', '-'] as const).find((one) => this.takes(one));
    let node: Expression = operator ? { kind: 'unary', operator, operand: this.operand() } : this.primary();
    while (this.takes('.')) {
      this.deepen();
      const name = this.name(true);
      node = this.sees('(') ? this.call(name, [node]) : { kind: 'property', of: node, name: name.value };
    }
    this.depth = depth;
    return node;
  }

  private primary(): Expression {
    const { kind } = this.peek();
    if (kind === 'number') return { kind: 'constant', value: this.number() };
    if (kind === 'text') return { kind: 'constant', value: this.next().value };
    if (kind === 'name') return this.named();
    if (this.takes('UNDEFINED')) return { kind: 'constant', value: undefined };
    if (this.takes('WITH')) return this.binding();
    if (this.takes(SNIPPET)) return this.snippet();
    if (this.sees('IF')) return this.conditional();
    if (['AND', 'OR', 'CONCAT'].some((name) => this.sees(name)) && this.sees('(', 1))
      return this.call(this.next(), []);
    if (this.seesParameters()) return this.userFunction(this.parameters(), '->');
    return this.takes('(') ? this.closedBy(')') : this.missing('A value');
  }

  private number(): number {
    const token = this.next();
    const value = Number(token.value);
    return Number.isFinite(value) ? value : fail('syntax', 'This number is too large.', spanOf(token));
  }

  private closedBy(symbol: string): Expression {
    const inner = this.expression();
    this.expect(symbol);
    return inner;
  }

  private named(): Expression {
    const name = this.next();
    if (this.sees('->')) return this.userFunction([name.value], '->');
    if (this.sees('(')) return this.call(name, []);
    if (this.sees('#') || this.sees('{')) return this.aggregate(name);
    return { kind: 'name', name: name.value, span: spanOf(name) };
  }

  private list<T>(read: () => T): T[] {
    this.expect('(');
    if (this.takes(')')) return [];
    const items = [read()];
    const [separator, other] = this.sees(';') ? [';', ','] : [',', ';'];
    while (this.takes(separator)) items.push(read());
    if (this.sees(other))
      fail('syntax', 'Separate the arguments with commas or with semicolons, not both.', spanOf(this.peek()));
    this.expect(')');
    return items;
  }

  private call(name: Token, first: Expression[]): Expression {
    const args = [...first, ...this.list(() => this.expression())];
    return { kind: 'call', name: name.value, args, span: spanOf(name) };
  }

  private parameters(): string[] {
    return this.list(() => this.name().value);
  }

  private userFunction(parameters: string[], arrow: string): Expression {
    this.expect(arrow);
    return { kind: 'function', parameters, body: this.expression() };
  }

  private binding(): Expression {
    const name = this.name().value;
    const parameters = this.sees('(') ? this.parameters() : this.expect('=');
    const value = parameters ? this.userFunction(parameters, '=') : this.expression();
    this.expect(':');
    return { kind: 'with', name, value, body: this.expression() };
  }

  private conditional(): Expression {
    const keyword = this.next();
    if (this.seesArguments()) return this.call(keyword, []);
    const [condition, value] = [this.closedBy(':'), this.expression()];
    if (!this.takes('ELSE')) return { kind: 'if', condition, value };
    this.takes(':');
    return { kind: 'if', condition, value, otherwise: this.expression() };
  }

  private snippet(): Expression {
    const parts: Expression[] = [];
    while (!this.takes('end of snippet')) {
      if (this.peek().kind === 'end') this.missing(`The closing ${SNIPPET}`);
      const token = this.next();
      if (token.kind === 'text') parts.push({ kind: 'constant', value: token.value });
      else if (token.kind === 'name') parts.push({ kind: 'name', name: token.value, span: spanOf(token) });
      else parts.push(this.closedBy('}'));
    }
    return { kind: 'snippet', parts };
  }

  private aggregate(name: Token): Expression {
    if (++this.aggregates > MAX_AGGREGATES)
      fail('limit', `The formula has more than ${MAX_AGGREGATES} aggregates.`, spanOf(name));
    const modifiers: Modifier[] = [];
    while (this.takes('#')) {
      const modifier = this.name();
      modifiers.push({
        name: modifier.value,
        value: this.takes('=') ? this.setting() : 1,
        span: spanOf(modifier),
      });
    }
    this.expect('{');
    return { kind: 'aggregate', name: name.value, modifiers, body: this.closedBy('}'), span: spanOf(name) };
  }

  private setting(): number | string {
    if (this.peek().kind === 'text') return this.next().value;
    const sign = this.takes('-') ? -1 : 1;
    return this.peek().kind === 'number' ? sign * this.number() + 0 : this.missing('A number or a text');
  }
}

export function parse(source: string): Expression | Failure {
  if (source.length > MAX_FORMULA_LENGTH)
    return new Failure('limit', `The formula is longer than ${counted(MAX_FORMULA_LENGTH)} characters.`);
  try {
    return new Parser(source).whole();
  } catch (error) {
    if (error instanceof Raised) return error.failure;
    throw error;
  }
}
