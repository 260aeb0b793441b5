/** Takes away the error of binary fractions, so that 0.1 + 0.2 is 0.3. `scale` is the size of what went into it. */
export function snapped(result: number, scale: number): number {
  if (Number.isInteger(result)) return result + 0;
  const near = Math.round(result * 1e9) / 1e9;
  return Math.abs(near - result) <= Math.abs(scale) * 4e-16 ? near + 0 : result;
}

export const added = (a: number, b: number): number => snapped(a + b, Math.abs(a) + Math.abs(b));

/** Without an exponent, which a formula cannot hold. */
export function numberText(value: number): string {
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  const [, sign = '', first = '', rest = '', power] = /^(-?)(\d)\.?(\d*)e(.+)$/.exec(text) ?? [];
  if (power === undefined) return text;
  const places = Number(power);
  return (
    sign + (places > 0 ? first + rest.padEnd(places, '0') : `0.${'0'.repeat(-places - 1)}${first}${rest}`)
  );
}

const GROUPED = /^[-+]?\d{1,3}(?:[ '.,]\d{3})+$/;
const LONGEST_NUMBER = 400;

/** Reads "1 122,25" and "1,122.25" alike. A lone dot is decimal; a lone comma is, unless it groups thousands here. */
export function parseNumber(text: string, commaIsDecimal: boolean): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const [, digits, exponent = ''] =
    /^([-+]?[\d '.,]+)(e[-+]?\d+)?$/i.exec(text.trim().replace(/\s/g, ' ')) ?? [];
  if (digits === undefined) return undefined;
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  const mark = digits.charAt(last);
  const groups = mark === ',' && !commaIsDecimal && /^[-+]?[1-9]\d{0,2},\d{3}$/.test(digits);
  const isDecimal = last >= 0 && digits.indexOf(mark) === last && !groups;
  const whole = isDecimal ? digits.slice(0, last) : digits;
  if (/[ '.,]/.test(whole) && !GROUPED.test(whole)) return undefined;
  const value = Number(
    `${whole.replace(/[ '.,]/g, '')}.${isDecimal ? digits.slice(last + 1) : ''}${exponent}`,
  );
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Between the two nearest of the sorted numbers. `share` goes from 0 to 1. */
export function percentile(numbers: readonly number[], share: number): number | undefined {
  const sorted = Float64Array.from(numbers).sort();
  const place = (sorted.length - 1) * share;
  const [low, high] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return low === undefined || high === undefined ? undefined : added(low, (high - low) * (place % 1));
}
