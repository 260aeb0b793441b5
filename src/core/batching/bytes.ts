const encoder = new TextEncoder();

/** What a value takes as JSON in UTF-8, which is how Forge measures requests and answers. */
export const jsonBytes = (value: unknown): number => encoder.encode(JSON.stringify(value)).length;

/** How many of the first items fit into `bytes`. Always one at least, so that paging gets on. */
export function countFitting(items: readonly unknown[], bytes: number): number {
  let left = bytes;
  const over = items.findIndex((item) => (left -= jsonBytes(item) + 1) < 0);
  return over < 0 ? items.length : Math.max(1, over);
}
