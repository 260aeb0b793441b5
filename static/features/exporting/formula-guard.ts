/** Apostrophes in front count too, so that guarding can always be undone. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@])/;

/** Keeps a spreadsheet from running the text as a formula. */
export const guarded = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguarded = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
