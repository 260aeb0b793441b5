const encoder = new TextEncoder();
const BEYOND_ASCII = /[\u0080-\uffff]/;

/** What a value takes as JSON in UTF-8, which is how Forge measures requests and answers. */
export function jsonBytes(value: unknown): number {
  const text = JSON.stringify(value) ?? '';
  return BEYOND_ASCII.test(text) ? encoder.encode(text).length : text.length;
}

/** How many of the first items fit into `bytes`. Always one at least, so that paging gets on. */
export function countFitting(items: readonly unknown[], bytes: number): number {
  let left = bytes;
  const over = items.findIndex((item) => (left -= jsonBytes(item) + 1) < 0);
  return over < 0 ? items.length : Math.max(1, over);
}
