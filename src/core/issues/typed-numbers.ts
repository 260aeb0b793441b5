/** Full-width, Arabic, Persian, Devanagari and Thai digits and signs as ASCII, without the marks that set a direction. */
export const inPlainDigits = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9\u0e50-\u0e59]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u0966-\u096f]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
    .replace(/[\u200e\u200f\u061c\u066c]/g, '')
    .replace(/[\u066b\u3002]/g, '.')
    .replaceAll('\u2212', '-');

const decimalSigns = new Map<string, string>();

function decimalSignOf(locale: string): string {
  const sign =
    decimalSigns.get(locale) ?? (new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.');
  decimalSigns.set(locale, sign);
  return sign;
}

/** A number as it is put in an editor or on the clipboard: with every digit, and without grouping. */
export const writeNumber = (value: number, locale: string): string =>
  String(value).replace('.', decimalSignOf(locale));

const PLAIN = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
/** Thousands set apart by one sign (in India, by twos above the first three), then perhaps a fraction after another. */
const GROUPED = /^([-+]?[1-9]\d{0,2}([., '’])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d*))?$/;

/** Either decimal sign is taken. Only where a text reads both ways, as "1,250" does, the locale decides. */
export function readNumber(text: string, locale: string): number | null {
  const typed = inPlainDigits(text).trim();
  const [, whole, sign = '', fraction = ''] = GROUPED.exec(typed) ?? [];
  const isPlain = PLAIN.test(typed) && (whole === undefined || sign === decimalSignOf(locale));
  if (!isPlain && whole === undefined) return null;
  const value = Number(isPlain ? typed.replace(',', '.') : `${whole?.replaceAll(sign, '')}.${fraction}`);
  return Number.isFinite(value) ? value : null;
}
