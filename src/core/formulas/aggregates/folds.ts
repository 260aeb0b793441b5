import type { Outline } from '../../outline/nodes';
import { compareKeys, orderKey } from '../values/compare';
import { flat, isTrue, toNumber } from '../values/convert';
import { Failure } from '../values/failure';
import { added } from '../values/numbers';
import { finite, over } from '../values/operators';
import type { Run } from '../values/run';
import type { Value } from '../values/value';
import type { Modifiers } from './modifiers';
import type { PerRow } from './per-row';
import { isRow, issueIdOf } from './ranges';

export type FoldKind = 'sum' | 'average' | 'count' | 'truthy' | 'min' | 'max';

/** An error that comes of one row's data spoils no other row. Any other leaves the result unknown. */
export const isPassedOver = ({ cause }: Failure): boolean =>
  cause === 'arithmetic' || cause === 'type' || cause === 'value';

/** Takes values one by one. */
class Fold {
  private count = 0;
  private total = 0;
  private best: Value;
  private stopped?: Failure;

  constructor(
    private readonly kind: FoldKind,
    private readonly run: Run,
  ) {}

  take(value: Value): void {
    if (value === undefined) return;
    const { kind } = this;
    if (value instanceof Failure) {
      if (!isPassedOver(value)) this.stopped ??= value;
    } else if (kind === 'count' || kind === 'truthy') this.count += Number(kind === 'count' || isTrue(value));
    else if (Array.isArray(value)) for (const one of flat(this.run.weighed(value))) this.take(one);
    else if (kind === 'min' || kind === 'max') {
      const order = this.count++ > 0 ? compareKeys(orderKey(value), orderKey(this.best)) : undefined;
      if (order === undefined || (kind === 'max' ? order > 0 : order < 0)) this.best = value;
    } else {
      const number = toNumber(value, this.run);
      if (typeof number !== 'number') return;
      this.total = added(this.total, number);
      this.count++;
    }
  }

  get result(): Value {
    const { kind, count, total, stopped } = this;
    if (stopped || kind === 'count' || kind === 'truthy') return stopped ?? count;
    if (count === 0 || kind === 'min' || kind === 'max') return this.best;
    return kind === 'sum' ? finite(total) : over(total, count);
  }
}

export function folded(kind: FoldKind, places: readonly number[], valueAt: PerRow, run: Run): Value {
  const fold = new Fold(kind, run);
  for (const at of places) fold.take(valueAt(at));
  return fold.result;
}

/** A running total down the rows. It goes on from the furthest row that was asked for. */
export function preceding(
  kind: FoldKind,
  modifiers: Modifiers,
  { nodes }: Outline,
  valueAt: PerRow,
  run: Run,
): PerRow {
  const levels = modifiers
    .text('levels')
    ?.split(/[\s,;]+/)
    .map(Number);
  const base = modifiers.number('baselevel') ?? 0;
  const [strict, all] = [modifiers.has('strict'), modifiers.has('all')];
  const results: Value[] = [];
  let [fold, seen] = [new Fold(kind, run), new Set<string>()];
  return (wanted) => {
    for (let node; results.length <= wanted && (node = nodes[results.length]);) {
      if (node.depth < base) [fold, seen] = [new Fold(kind, run), new Set()];
      const [before, id] = [fold.result, issueIdOf(node) ?? node.id];
      if (isRow(node) && (levels?.includes(node.depth + 1) ?? true) && (all || !seen.has(id))) {
        fold.take(valueAt(node.at));
        seen.add(id);
      }
      results.push(strict ? before : fold.result);
    }
    return results[wanted];
  };
}
