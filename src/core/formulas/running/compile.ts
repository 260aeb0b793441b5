import type { Outline } from '../../outline/nodes';
import { Modifiers } from '../aggregates/modifiers';
import { perRow } from '../aggregates/per-row';
import { AGGREGATES } from '../aggregates/table';
import { conditional, negation, shortCircuit } from '../functions/logic';
import { FUNCTIONS } from '../functions/table';
import { allOf, type Expression, type Node } from '../syntax/tree';
import { joined, propertyOf, textOf } from '../values/convert';
import { Failure, Raised, type Span } from '../values/failure';
import { OPERATORS } from '../values/operators';
import type { Run } from '../values/run';
import { type Code, plainName, type Scope } from '../values/value';
import { hasFreeDollar, unknownAggregate, unknownFunction, wrongCount } from './calls';
import { application, guarded, operation } from './operations';

/** What a formula is compiled against. */
export interface Surroundings {
  outline: Outline;
  run: Run;
  /** Gives the code for a name that the formula does not bind itself. */
  variable: (name: string, span: Span) => Code;
  /** Hears of each mistake that can be seen without running the formula. It is also that part's value. */
  report?: (problem: Failure) => void;
}

/** The names in scope, innermost first. */
type Locals = readonly { name: string; isFunction?: boolean }[];

const localAt = (locals: Locals, name: string): number =>
  locals.findIndex((one) => one.name === name.toLowerCase());

const local =
  (hops: number): Code =>
  (_, scope) => {
    for (let hop = 0; hop < hops; hop++) scope = scope?.outer;
    return scope?.value;
  };

class Compiler {
  private readonly run: Run;

  constructor(private readonly around: Surroundings) {
    this.run = around.run;
  }

  code(node: Expression, locals: Locals): Code {
    const { run } = this;
    const inner = (part: Expression): Code => this.code(part, locals);
    switch (node.kind) {
      case 'constant': {
        const { value } = node;
        return () => value;
      }
      case 'name':
        if (localAt(locals, node.name) >= 0) return local(localAt(locals, node.name));
        if (node.name !== '$') return this.around.variable(node.name, node.span);
        return this.problem(
          new Failure('syntax', '$ can only stand where a function is expected, as in FILTER.', node.span),
        );
      case 'snippet': {
        const parts = node.parts.map(inner);
        return guarded((at, scope) =>
          run.weighed(
            joined(
              parts.map((part) => textOf(run.weighed(part(at, scope)))),
              '',
            ),
          ),
        );
      }
      case 'unary': {
        const operand = inner(node.operand);
        if (node.operator === 'NOT') return (at, scope) => negation(operand(at, scope));
        const operate = OPERATORS[node.operator];
        return (at, scope) => {
          const value = operand(at, scope);
          return value === undefined ? undefined : operate(0, value, run);
        };
      }
      case 'chain':
        return node.rest.reduce(
          (left, { operator, operand }) =>
            operator === 'AND' || operator === 'OR'
              ? shortCircuit(operator === 'OR', [left, inner(operand)])
              : operation(operator, left, inner(operand), run),
          inner(node.first),
        );
      case 'if':
        return conditional(
          [node.condition, node.value, ...(node.otherwise ? [node.otherwise] : [])].map(inner),
        );
      case 'with': {
        const value = inner(node.value);
        const body = this.code(node.body, [
          { name: node.name.toLowerCase(), isFunction: node.value.kind === 'function' },
          ...locals,
        ]);
        return (at, outer) => body(at, { value: value(at, outer), outer });
      }
      case 'function':
        return this.userFunction(node.parameters, node.body, locals);
      case 'call':
        return this.call(node, locals);
      case 'property': {
        const [of, name] = [inner(node.of), plainName(node.name)];
        return guarded((at, scope) => propertyOf(of(at, scope), name, run));
      }
      case 'aggregate':
        return this.aggregate(node);
    }
  }

  private problem(failure: Failure): Code {
    this.around.report?.(failure);
    return () => failure;
  }

  private userFunction(parameters: string[], tree: Expression, locals: Locals): Code {
    const { run } = this;
    const body = this.code(tree, [
      ...parameters.map((name) => ({ name: name.toLowerCase() })).reverse(),
      ...locals,
    ]);
    const steps = allOf(tree).length + parameters.length;
    return (at, outer) => (args) => {
      const scope = parameters.reduce<Scope | undefined>(
        (up, _, place) => ({ value: args[place], outer: up }),
        outer,
      );
      run.enter(steps);
      const value = body(at, scope);
      run.leave();
      return value;
    };
  }

  private call(node: Node<'call'>, locals: Locals): Code {
    const hops = localAt(locals, node.name);
    const entry = locals[hops]?.isFunction ? undefined : FUNCTIONS.get(node.name.toUpperCase());
    const args = node.args.map((arg, place) =>
      (entry ? place === entry.functionAt : localAt(locals, '$') < 0) && hasFreeDollar(arg)
        ? this.userFunction(['$'], arg, locals)
        : this.code(arg, locals),
    );
    if (entry) {
      const fits = args.length >= entry.least && args.length <= entry.most;
      return fits ? application(entry, args, this.run) : this.problem(wrongCount(node, entry));
    }
    if (hops < 0) return this.problem(unknownFunction(node));
    const [callee, refusal] = [local(hops), new Failure('function', `${node.name} is not a function.`)];
    return (at, scope) => {
      const apply = callee(at, scope);
      return typeof apply === 'function' ? apply(args.map((arg) => arg(at, scope))) : refusal;
    };
  }

  /** Names from outside are not seen in the braces, so each row's value is worked out once. */
  private aggregate(node: Node<'aggregate'>): Code {
    const { outline, run } = this.around;
    const { nodes } = outline;
    const body = this.code(node.body, []);
    const entry = AGGREGATES.get(node.name.toUpperCase());
    if (!entry) return this.problem(unknownAggregate(node));
    try {
      const modifiers = new Modifiers(entry.name, entry.takes, node.modifiers);
      const valueAt = perRow(nodes.length, (at) => run.row(body, at));
      const from = entry.build({ outline, modifiers, valueAt, run });
      const code: Code = (at) => nodes[at] && from(nodes[at]);
      return perRow(nodes.length, (at) => run.row(code, at));
    } catch (error) {
      if (!(error instanceof Raised)) throw error;
      const { cause, message, span = node.span } = error.failure;
      return this.problem(new Failure(cause, message, span));
    }
  }
}

/** Makes closures of a tree: nothing of a formula is ever run as JavaScript. Call the code through `run.row`. */
export const compile = (tree: Expression, around: Surroundings): Code => new Compiler(around).code(tree, []);
