import { levelIn, outlineIn } from '../table/cell-values';
import type { Line } from '../table/table';
import { type Profile, shareOf } from './profile';

/** The rows whose order is looked at. */
export const SAMPLE = 2_000;

/** Whether the numbers could be the levels of a tree: from 0 or 1, and never more than one step down at a time. */
export function isDescent(levels: number[]): boolean {
  const [top = NaN] = levels;
  const fits = (level: number, at: number): boolean => level >= top && level <= (levels[at - 1] ?? top) + 1;
  return top <= 1 && levels.every(fits) && levels.some((level) => level > top);
}

export const levelsIn = (rows: Line[], at: number): number[] =>
  rows.slice(0, SAMPLE).map(({ cells }) => (cells[at] ? Number(levelIn(cells[at].trim())) : NaN));

/** Unlike decimals and versions, outline numbers differ, have their parents, and count from 1 beneath each. */
export function outlineFit({ sample, filled }: Profile, rows: number): 'sure' | 'possible' | undefined {
  const numbers = sample.flatMap((cell) => outlineIn(cell)?.join('.') ?? []);
  const known = new Set(numbers);
  const nested = numbers.filter((number) => number.includes('.'));
  const hasParent = shareOf(nested, (number) => known.has(number.replace(/\.[^.]*$/, '')));
  const follows = shareOf(
    nested,
    (number) =>
      number.endsWith('.1') || known.has(number.replace(/\d+$/, (last) => String(Number(last) - 1))),
  );
  if (hasParent < 0.5 || known.size < numbers.length * 0.8 || numbers.length < sample.length / 2)
    return undefined;
  if (hasParent > 0.8 && follows > 0.7 && filled > rows * 0.8 && numbers.length > sample.length * 0.8)
    return 'sure';
  return follows > 0.3 ? 'possible' : undefined;
}

/** Unlike stray spaces, indents start at the margin, come back to where they were, and are common. */
export function indentFit(rows: Line[], at: number): 'sure' | 'possible' | undefined {
  const widths = rows.flatMap(({ cells, indents }) => (cells[at] ? (indents?.[at] ?? 0) : []));
  const margin = widths.reduce((least, width) => Math.min(least, width), Infinity);
  const indented = widths.filter((width) => width > margin);
  if (indented.length === 0) return undefined;
  const path = [margin];
  let isRegular = widths[0] === margin;
  for (const width of widths) {
    if (width > (path.at(-1) ?? 0)) path.push(width);
    while (width < (path.at(-1) ?? 0)) path.pop();
    isRegular &&= width === path.at(-1);
  }
  const isWide = indented.every((width) => width > margin + 1) || new Set(indented).size > 1;
  const isCommon = indented.length > widths.length / 10;
  if (isRegular && isWide && isCommon) return 'sure';
  return (isWide && indented.length > 1) ||
    (isRegular && indented.length >= widths.length / 2 && indented.length > 1)
    ? 'possible'
    : undefined;
}
