export { MAX_FORMULA_LENGTH } from '../../../contract/formulas';

/** Brackets, calls, IFs and WITHs inside one another. */
export const MAX_NESTING = 200;
export const MAX_AGGREGATES = 40;
/** User functions that are running at once. */
export const MAX_CALL_DEPTH = 50;
/** What a spreadsheet's cell holds. */
export const MAX_TEXT_LENGTH = 32_000;
/** Elements of an array, with those of the arrays in it. */
export const MAX_ELEMENTS = 250_000;
export const MAX_ARRAY_DEPTH = 20;
export const MAX_PATTERN_LENGTH = 500;

/** A step is about one operation, one element of an array or eight characters. */
export const MAX_STEPS = 1_000_000;
/** Every row may take this many. What it takes beyond them comes out of the column's shared steps. */
export const OWN_STEPS = 500;
export const SHARED_STEPS = 20_000_000;
