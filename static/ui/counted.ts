let counts = new Intl.NumberFormat('en');

/** Set once the page knows the person. Until then, and outside a page, counts are in English. */
export function countIn(locale: string): void {
  counts = new Intl.NumberFormat(locale);
}

export const formatCount = (count: number): string => counts.format(count);

/** "1 issue", "1,200 issues". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
