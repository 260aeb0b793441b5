import { isWhole, keyIn } from '../table/cell-values';
import { type Line, quoted } from '../table/table';

const SAMPLE = 500;

/** What a column holds, judged by its first few hundred values, wherever those stand. */
export interface Profile {
  at: number;
  header: string;
  /** How many rows have a value in it. */
  filled: number;
  sample: string[];
  /** Shares of the sample, from 0 to 1. */
  distinct: number;
  keys: number;
  wholes: number;
}

export const shareOf = <Item>(items: Item[], test: (item: Item, at: number) => unknown): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;

/** The columns that have any value. */
export function profilesOf(headers: string[], rows: Line[]): Profile[] {
  const columns: { filled: number; sample: string[] }[] = [];
  for (const { cells } of rows)
    cells.forEach((cell, at) => {
      if (!cell) return;
      const column = (columns[at] ??= { filled: 0, sample: [] });
      if (column.filled++ < SAMPLE) column.sample.push(cell.trim());
    });
  return columns.flatMap(({ filled, sample }, at) => ({
    at,
    header: headers[at] ?? '',
    filled,
    sample,
    distinct: new Set(sample).size / sample.length,
    keys: shareOf(sample, keyIn),
    wholes: shareOf(sample, isWhole),
  }));
}

/** For a sentence: the column “Stage”, or column 3. */
export const inWords = ({ header, at }: Profile): string =>
  header ? `the column ${quoted(header)}` : `column ${at + 1}`;

export interface Sheet {
  headers: string[];
  rows: Line[];
  profiles: Profile[];
}
