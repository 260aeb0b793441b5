/** Hand-placed rows never have this in their ids. */
const MARK = '~';

/** The code of a number's digit in base 36, at a place that is worth `unit`. */
function digit(value: number, unit: number): number {
  const own = Math.floor(value / unit) % 36;
  return own + (own < 10 ? 48 : 87);
}

/** The mark and seven digits. `toString(36)` takes several times as long for a number of 32 bits. */
const marked = (value: number): string =>
  String.fromCharCode(
    MARK.charCodeAt(0),
    digit(value, 36 ** 6),
    digit(value, 36 ** 5),
    digit(value, 36 ** 4),
    digit(value, 36 ** 3),
    digit(value, 36 ** 2),
    digit(value, 36),
    digit(value, 1),
  );

/** A stable id for a row that is derived, not stored: a 53-bit hash of its parent's id and what it stands for. */
export function derivedId(parentId: string | null, what: string): string {
  const parent = parentId ?? '';
  let low = 0x811c9dc5 | 0;
  let high = 0x2545f491;
  // The two are hashed as if joined by a slash.
  for (let at = -parent.length - 1; at < what.length; at++) {
    const code = at >= 0 ? what.charCodeAt(at) : at === -1 ? 47 : parent.charCodeAt(parent.length + 1 + at);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x5bd1e995);
  }
  return marked(low >>> 0) + (high >>> 11).toString(36);
}

export const isDerivedId = (id: string): boolean => id.startsWith(MARK);
