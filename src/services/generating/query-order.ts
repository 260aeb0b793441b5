import { chunks, mapLimited } from '../../core/batching/batches';
import type { Query } from '../../core/tree/generator';
import { hourlyBudget } from '../../jira/budget';
import { RECONCILED_IDS } from '../../jira/search';
import { LocalOrder, standInOrder } from './local-order';

/** Placing an issue costs about five points, and searching again one for each in the list. */
export const POINTS_PER_PLACING = 5;
/** Placing cannot stop half-way and go on, so it must fit well within a person's share of an hour. */
const PLACING_SHARE = 0.08;

/** How many issues one run may place, for changes and again for a check. */
export const mostToPlace = (): number => Math.ceil((hourlyBudget() * PLACING_SHARE) / POINTS_PER_PLACING);

/** A binary search for all of `entering` at once, so each round is one read. It first tries where each stood. */
async function merge(
  query: Query,
  rest: readonly string[],
  entering: readonly string[],
  stood: ReadonlyMap<string, number>,
): Promise<string[]> {
  const order = await LocalOrder.of(query);
  const ranges = entering.map((id) => ({ id, low: 0, high: rest.length }));
  await order.load(entering);
  for (let round = 0; ranges.some(({ low, high }) => low < high); round++) {
    const probes = ranges.flatMap((range) => {
      const { id, low, high } = range;
      const guess = round < 2 ? (stood.get(id) ?? round * rest.length) - 1 + round : (low + high) >>> 1;
      return low < high ? [{ range, at: Math.min(high - 1, Math.max(low, guess)) }] : [];
    });
    await order.load(probes.flatMap(({ at }) => rest[at] ?? []));
    for (const { range, at } of probes) {
      if (order.compare(rest[at] ?? '', range.id) < 0) range.low = at + 1;
      else range.high = at;
    }
  }
  ranges.sort((a, b) => a.low - b.low || order.compare(a.id, b.id));
  return [
    ...ranges.flatMap(({ id, low }, at) => [...rest.slice(ranges[at - 1]?.low ?? 0, low), id]),
    ...rest.slice(ranges.at(-1)?.low ?? 0),
  ];
}

/** Asks Jira whether each of `entering` stands rightly between its neighbours. */
async function confirmed(
  query: Query,
  ids: readonly string[],
  entering: ReadonlySet<string>,
): Promise<boolean> {
  const near = ids.filter(
    (id, at) => entering.has(id) || entering.has(ids[at - 1] ?? '') || entering.has(ids[at + 1] ?? ''),
  );
  // Each batch starts with the last of the one before, so that no pair of neighbours is split.
  const batches = chunks(near.slice(1), RECONCILED_IDS - 1).map((batch, at) => [
    near[at * (RECONCILED_IDS - 1)] ?? '',
    ...batch,
  ]);
  const answers = await mapLimited(batches, 4, (batch) => standInOrder(query, batch));
  return answers.every(Boolean);
}

/**
 * The list with the `changed` issues taken out and the `matching` ones among them put where the query would have
 * them. Cached fields give a guess and Jira confirms it; if it does not, this gives `undefined`.
 */
export async function patchList(
  query: Query,
  ids: readonly string[],
  changed: ReadonlySet<string>,
  matching: ReadonlySet<string>,
): Promise<string[] | undefined> {
  const rest: string[] = [];
  const stood = new Map<string, number>();
  for (const id of ids) {
    if (changed.has(id)) stood.set(id, rest.length);
    else rest.push(id);
  }
  if (matching.size === 0) return rest;
  const merged = await merge(query, rest, [...matching], stood);
  return (await confirmed(query, merged, matching)) ? merged : undefined;
}
