export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  const result: Item[][] = [];
  for (let at = 0; at < items.length; at += size) result.push(items.slice(at, at + size));
  return result;
}

/**
 * Maps with at most `limit` calls in flight. After a failure it starts no more, and throws only once the rest have
 * ended: on Forge, a promise left running may wake inside another site's invocation.
 */
export async function mapLimited<Item, Out>(
  items: readonly Item[],
  limit: number,
  map: (item: Item) => Promise<Out>,
): Promise<Out[]> {
  const results: Out[] = [];
  const failures: unknown[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [at, item] of queue) {
      if (failures.length > 0) return;
      try {
        results[at] = await map(item);
      } catch (error) {
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, work));
  if (failures.length > 0) throw failures[0];
  return results;
}

/** `Promise.all` that waits for every promise before it throws, for the same reason. */
export async function together<const All extends readonly unknown[]>(
  promises: All,
): Promise<{ -readonly [At in keyof All]: Awaited<All[At]> }> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}
