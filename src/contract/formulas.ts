export const MAX_FORMULA_LENGTH = 10_000;
/** Names in one formula that a person has bound by hand. */
export const MAX_BINDINGS = 50;

/** Percent and progress take a share, where 1 is all. Durations and dates take milliseconds. */
export const FORMULA_FORMATS = [
  'number',
  'percent',
  'duration',
  'date',
  'text',
  'progress',
  'lozenge',
] as const;

export type FormulaFormat = (typeof FORMULA_FORMATS)[number];

/** Any duration field comes with the site's working day, which JIRA_DAYS and the duration format need. */
export const WORKING_TIME_FIELD = 'timespent';

/** Sorts, groups, conditions and bindings name a formula column as a field: this, and then the column's id. */
export const FORMULA_FIELD = 'formula.';
