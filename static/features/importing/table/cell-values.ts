import { inPlainLetters, issueKeysIn } from '../../../../src/core/issues/issue-keys';

const BARE_KEY = /^[A-Z][A-Z0-9_]{0,200}-[1-9]\d{0,14}$/i;
/** A link alone, in brackets, in Markdown, or in a spreadsheet's formula. */
const LINK = /^(?:<?(?:https?:\/\/|[\w.-]+\.[a-z]{2,}(?::\d+)?\/)\S+|\[.*https?:\S+[\])]|=HYPERLINK\(.*\))$/i;
const LONGEST_LINK = 4_000;

export const isLink = (cell: string): boolean => cell.length < LONGEST_LINK && LINK.test(cell);

/** The issue key that a cell holds alone, in Markdown's bold or code, or as a link. */
export function keyIn(cell: string): string | undefined {
  if (BARE_KEY.test(cell)) return cell.toUpperCase();
  if (cell.length > LONGEST_LINK) return undefined;
  const text = inPlainLetters(cell.trim()).replace(/^(\*\*|`)(.+)\1$/, '$2');
  const key = BARE_KEY.test(text) || isLink(text) ? issueKeysIn(text).at(-1) : undefined;
  return key && BARE_KEY.test(key) ? key : undefined;
}

/** Also the key that starts a text such as "APP-1 Sign in". It must be in capitals, unlike "Phase-1 review". */
export function leadingKeyIn(cell: string): string | undefined {
  const [, first = ''] = /^\[?([^\s\]:]+)[\]:]*\s/.exec(cell.trimStart()) ?? [];
  return keyIn(cell) ?? (first === first.toUpperCase() ? keyIn(first) : undefined);
}

const SCIENTIFIC = /^([1-9])(?:[.,](\d{1,20}))?E\+?(\d{1,2})$/i;

/** A spreadsheet may write 2 as `2.0` or `2,00`, and 10001 as `10,001` or `1.0001E+04`. */
export function whole(text: string): string {
  if (SCIENTIFIC.test(text)) return String(Number(text.replace(',', '.')));
  return /^\d{1,3}(?:[,.'\s]\d{3})+(?:[.,]0{1,2})?$|^\d+(?:[.,]0+)?$/.test(text)
    ? text.replace(/^(\d)[.,]0+$|[.,]0{1,2}$/, '$1').replace(/\D/g, '')
    : text;
}

/** How many digits are left of a number that has lost some, as 10001 has in `1.00E+04`. */
export function digitsLeftIn(text: string): number | undefined {
  const [, first, rest = '', power] = SCIENTIFIC.exec(text) ?? [];
  return first && rest.length < Number(power) ? rest.length + 1 : undefined;
}

export const isWhole = (cell: string): boolean => /^\d+$/.test(whole(cell));

/** The number in `2`, `2.0`, `L2` or `Level 2`. Any other text stays text. */
export function levelIn(cell: string): string {
  const text = cell.normalize('NFKC');
  return whole(/^\p{L}{1,10}\.? ?(\d{1,2})$/u.exec(text)?.[1] ?? text);
}

/** What databases, formulas and people write where there is no parent. */
export const meansNone = (cell: string): boolean =>
  /^(?:[-–—]+|-1|0|null|nil|nan|none|#?n\/a|\\N)$/i.test(whole(cell));

/** The same for every spelling of a key, an id or a title. */
export const nameOf = (text: string): string =>
  keyIn(text) ?? whole(text.normalize('NFKC').trim()).replace(/\s+/g, ' ').toUpperCase();

/** The steps of an outline number such as `1.2.3`, `2.0` or `B.1`, alone or at the start of a title. */
export function outlineIn(cell: string): string[] | undefined {
  const text = inPlainLetters(cell.slice(0, 300)).trim();
  const number = /^(?:\d+(?:[.,-]\d+)*(?=[.)]?(?:\s|$))|[A-Z][\w-]*(?:\.\w+)*(?=\.?$))/.exec(text)?.[0];
  const steps = number
    ?.split(/^\d/.test(number) ? /[.,-]/ : '.')
    .map((step) => step.replace(/^0+(?=\d)/, ''));
  while (steps && steps.length > 1 && steps.at(-1) === '0') steps.pop();
  return steps;
}
