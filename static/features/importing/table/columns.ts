/**
 * Where the hierarchy is: in the parents that `columns` name, a level number, an outline number, the indent of a text,
 * a workbook's row outline, or a column for each level.
 */
export interface Nesting {
  by: 'nothing' | 'parent' | 'level' | 'outline' | 'indent' | 'group' | 'steps';
  columns: number[];
}

/** For each role, the columns to try in order. A column that is both key and summary holds either. */
export interface Columns {
  key: number[];
  summary: number[];
  /** What else a parent may call a row by. */
  id: number[];
  nesting: Nesting;
}

export const FLAT: Nesting = { by: 'nothing', columns: [] };

/** Something that only the person can settle. */
export interface Doubt {
  about: keyof Columns | 'header' | 'encoding' | 'rest';
  question: string;
  /** What a yes would choose. */
  nesting?: Nesting;
}
