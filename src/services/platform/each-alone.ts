/**
 * Works through `items` in turn, so that one that fails holds up no other, and then throws the first failure. It starts
 * nothing after `until`.
 */
export async function eachAlone<Item>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<unknown>,
  until = Infinity,
): Promise<void> {
  const failures: unknown[] = [];
  for (const item of items) {
    if (Date.now() > until) break;
    await work(item).catch((error: unknown) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

export const allAlone = (...steps: (() => Promise<unknown>)[]): Promise<void> =>
  eachAlone(steps, (step) => step());
