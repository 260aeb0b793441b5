import { LensError } from '../../../../src/contract/errors';
import { MAX_LEVELS } from '../../../../src/contract/limits';
import type { Line } from '../table/table';

/** An issue if it has a key, and otherwise a folder. */
export interface FileRow {
  line: number;
  depth: number;
  key?: string;
  title?: string;
}

export interface LineProblem {
  line: number;
  reason: string;
  /** What happens to the row if the person goes on. */
  outcome: string;
}

export interface FileTree {
  /** In display order. */
  rows: FileRow[];
  problems: LineProblem[];
}

/** A line on its way to being a row. With neither key nor title it is left out. */
export interface Entry extends Omit<FileRow, 'depth'> {
  source: Line;
  parent?: Entry;
  children: Entry[];
}

export const LEFT_OUT = 'It is left out, and any rows beneath it move up.';
export const AT_THE_TOP = 'It goes at the top level.';

export const textsIn = ({ cells }: Line, columns: number[]): string[] =>
  columns.flatMap((at) => cells[at]?.trim() || []);

export const tooDeep = (line: number): LensError =>
  new LensError(
    'LIMIT',
    `Line ${line} is more than ${MAX_LEVELS} levels deep, which is the most that a lens can hold.`,
  );
