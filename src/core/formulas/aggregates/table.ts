import type { Outline, OutlineNode } from '../../outline/nodes';
import type { Help } from '../functions/entry';
import { distinct } from '../values/compare';
import { flat, opened, textOf, toNumber } from '../values/convert';
import { fail, Failure, orRaise } from '../values/failure';
import { percentile } from '../values/numbers';
import { checkLength, type Run } from '../values/run';
import type { Value } from '../values/value';
import { folded, type FoldKind, isPassedOver, preceding } from './folds';
import { depthOf, type Modifiers } from './modifiers';
import type { PerRow } from './per-row';
import { type Range, rowsIn } from './ranges';

export interface Aggregated {
  outline: Outline;
  modifiers: Modifiers;
  /** What stands in the braces, for any row. */
  valueAt: PerRow;
  run: Run;
}

type Build = (of: Aggregated) => (node: OutlineNode) => Value;

export interface Aggregate extends Help {
  takes: readonly string[];
  build: Build;
}

const folding =
  (fold: FoldKind): Build =>
  ({ outline, modifiers, valueAt, run }) => {
    const kind = modifiers.has('truthy') ? 'truthy' : fold;
    const range = modifiers.range('subtree', true);
    if (!modifiers.has('preceding'))
      return (node) => folded(kind, rowsIn(outline, node, range), valueAt, run);
    const running = preceding(kind, modifiers, outline, valueAt, run);
    return ({ at }) => running(at);
  };

/** The rows in range and within the levels, with their values. */
function listing({ outline, modifiers, valueAt }: Aggregated, reach: Range['reach'], once = false) {
  const [from, to] = [modifiers.number('fromlevel'), modifiers.number('tolevel')];
  const range = modifiers.range(reach === 'subtree' && from !== undefined ? 'line' : reach, once);
  return (node: OutlineNode): { depth: number; value: Value }[] => {
    const [least, most] = [depthOf(from ?? 1, node), depthOf(to ?? Infinity, node)];
    const rows = rowsIn(outline, node, range).flatMap((at) => {
      const depth = outline.nodes[at]?.depth ?? 0;
      if (depth < least || depth > most) return [];
      const value = valueAt(at);
      return value instanceof Failure && isPassedOver(value) ? [] : { depth, value: orRaise(value) };
    });
    return modifiers.has('reverse') ? rows.reverse() : rows;
  };
}

const gathering =
  (finish: (values: Value[], of: Aggregated) => Value, once = false): Build =>
  (of) => {
    const list = listing(of, 'subtree', once);
    return (node) => finish(of.run.weighed(list(node).map(({ value }) => value)), of);
  };

function toArray(values: Value[], { modifiers }: Aggregated): Value[] {
  const all = modifiers.has('flatten') ? opened(values) : values;
  const defined = modifiers.has('compact') ? all.filter((value) => value !== undefined) : all;
  return modifiers.has('distinct') ? distinct(defined) : defined;
}

const atShare = (share: number): Build =>
  gathering(
    (values, { run }) =>
      percentile(
        flat(values)
          .map((one) => toNumber(one, run))
          .filter((one) => typeof one === 'number'),
        share,
      ),
    true,
  );

const ofShare: Build = (of) => {
  const share = of.modifiers.number('p') ?? -1;
  return share < 0 || share > 1
    ? fail('syntax', 'PERCENTILE needs a share from 0 to 1, such as #p=0.9.')
    : atShare(share)(of);
};

const joining: Build = (of) => {
  const { modifiers, run } = of;
  const list = listing(of, 'ancestors');
  const [before = '', after = '', separator = ', '] = ['beforechildren', 'afterchildren', 'separator'].map(
    (name) => modifiers.text(name),
  );
  return (node) => {
    const [open, seen]: [number[], Set<string>] = [[], new Set()];
    let result = '';
    for (const { depth, value } of list(node)) {
      const text = textOf(run.weighed(value));
      if (text === '' || (modifiers.has('distinct') && seen.size === seen.add(text).size)) continue;
      for (; open.length > 1 && depth < (open.at(-1) ?? 0); open.pop()) result += after;
      const isDeeper = depth > (open.at(-1) ?? -1);
      if (open.length > 0) result += (isDeeper && before) || separator;
      if (isDeeper) open.push(depth);
      checkLength((result += text).length);
    }
    return run.weighed(result + after.repeat(Math.max(0, open.length - 1))) || undefined;
  };
};

const ofAncestor: Build = ({ modifiers, valueAt }) => {
  const level = modifiers.number('level') ?? -1;
  return (node) => {
    const depth = depthOf(level, node);
    let above: OutlineNode | undefined = node;
    while (above && above.depth > depth) above = above.parent;
    return above?.depth === depth ? valueAt(above.at) : undefined;
  };
};

const RANGE = ['subtree', 'children', 'leaves', 'ancestors', 'strict'];
const ONCE = [...RANGE, 'all'];
const RUNNING = [...ONCE, 'preceding', 'levels', 'baseLevel'];
const LIST = [...RANGE, 'fromLevel', 'toLevel', 'reverse', 'distinct'];

const aggregate = (
  name: string,
  takes: string[],
  help: string,
  example: Help['example'],
  build: Build,
): [string, Aggregate] => [name, { name, usage: `${name}{value}`, takes, help, example, build }];

/** The examples are for an epic of 1 point, with stories of 2 and 6. */
export const AGGREGATES: ReadonlyMap<string, Aggregate> = new Map([
  aggregate(
    'SUM',
    RUNNING,
    'The sum over the row and all beneath it.',
    ['SUM{storyPoints}', '9'],
    folding('sum'),
  ),
  aggregate(
    'COUNT',
    [...RUNNING, 'truthy'],
    'How many rows have a value, or with #truthy a true one.',
    ['COUNT#truthy{storyPoints > 1}', '2'],
    folding('count'),
  ),
  aggregate(
    'AVG',
    RUNNING,
    'The mean over the rows that have a value.',
    ['AVG#children{storyPoints}', '4'],
    folding('average'),
  ),
  aggregate('MAX', RUNNING, 'The greatest number, date or text.', ['MAX{storyPoints}', '6'], folding('max')),
  aggregate(
    'MIN',
    RUNNING,
    'The least number, date or text.',
    ['MIN#strict{storyPoints}', '2'],
    folding('min'),
  ),
  aggregate('MEDIAN', ONCE, 'The middle number.', ['MEDIAN{storyPoints}', '2'], atShare(0.5)),
  aggregate(
    'PERCENTILE',
    [...ONCE, 'p'],
    'The number below which the share #p lies.',
    ['PERCENTILE#p=1{storyPoints}', '6'],
    ofShare,
  ),
  aggregate(
    'QUARTILE1',
    ONCE,
    'The number below which a quarter lies.',
    ['QUARTILE1{storyPoints}', '1.5'],
    atShare(0.25),
  ),
  aggregate(
    'QUARTILE3',
    ONCE,
    'The number below which three quarters lie.',
    ['QUARTILE3{storyPoints}', '4'],
    atShare(0.75),
  ),
  aggregate(
    'ARRAY',
    [...LIST, 'flatten', 'compact'],
    'The rows’ values, as an array.',
    ['ARRAY#leaves{storyPoints}', 'ARRAY(2, 6)'],
    gathering(toArray),
  ),
  aggregate(
    'VALUES',
    RANGE,
    'The distinct values.',
    ['VALUES{level}', 'ARRAY(1, 2)'],
    gathering((values) => distinct(flat(values))),
  ),
  aggregate(
    'JOIN',
    [...LIST, 'separator', 'beforeChildren', 'afterChildren'],
    'The values from the top down to this row, as one text.',
    ['JOIN#subtree#separator="+"{storyPoints}', '"1+2+6"'],
    joining,
  ),
  aggregate(
    'PARENT',
    ['level'],
    'The value for the parent row, or for the ancestor at #level.',
    ['MAX{storyPoints / PARENT{SUM#children{storyPoints}}}', '0.75'],
    ofAncestor,
  ),
]);
