import type { FieldInfo } from '../../contract/fields';
import { chunks, mapLimited } from '../../core/batching/batches';
import { compareKeys, issueKeyFor, type SortKey } from '../../core/issues/field-order';
import { refKeysOf, unpackIssues } from '../../core/issues/issue-page';
import type { Query } from '../../core/tree/generator';
import { idIn } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { RECONCILED_IDS, searchFresh } from '../../jira/search';
import { readIdsToFetch, readIssues } from '../../storage/issues';
import { readRefs } from '../../storage/refs';
import { isExtra, useFields } from '../caching/fields';
import { refreshIssues } from '../caching/issue-cache';

type Keys = (SortKey | undefined)[];

/** Compares issues as the query's ORDER BY most likely does, reading only the ones that it is asked about. */
class LocalOrder {
  private readonly keys = new Map<string, Keys>();

  constructor(
    private readonly fields: FieldInfo[],
    private readonly signs: number[],
  ) {}

  async load(ids: readonly string[]): Promise<void> {
    const lacking = [...new Set(ids)].filter((id) => !this.keys.has(id));
    const fields = this.fields.map(({ id }) => id).filter(isExtra);
    await refreshIssues(await readIdsToFetch(lacking, { fields, relations: false, unseen: false }), {
      fields,
    });
    const issues = await readIssues(lacking);
    const keyFunctions = this.fields.map(issueKeyFor);
    for (const issue of unpackIssues({ issues, refs: await readRefs(refKeysOf(issues)) })) {
      this.keys.set(
        issue.id,
        keyFunctions.map((keyOf) => keyOf(issue)),
      );
    }
  }

  /** JQL takes an empty value for the greatest. */
  readonly compare = (a: string, b: string): number => {
    for (const [at, sign] of this.signs.entries()) {
      const [x, y] = [this.keys.get(a)?.[at], this.keys.get(b)?.[at]];
      const order =
        x === undefined || y === undefined
          ? Number(x === undefined) - Number(y === undefined)
          : compareKeys(x, y);
      if (order !== 0) return order * sign;
    }
    return 0;
  };
}

async function localOrderOf({ order }: Query): Promise<LocalOrder> {
  const fields = await useFields(
    BACKGROUND,
    order.map(({ field }) => field),
  );
  // JQL's ascending priority is lowest first, the reverse of Jira's list.
  const signs = fields.map(({ id, type }) =>
    (order.find(({ field }) => field === id)?.descending ?? false) === (type === 'priority') ? 1 : -1,
  );
  return new LocalOrder(fields, signs);
}

/** A binary search for all of `entering` at once, so each round is one read. It first tries where each stood. */
async function merge(
  query: Query,
  rest: readonly string[],
  entering: readonly string[],
  stood: ReadonlyMap<string, number>,
): Promise<string[]> {
  const order = await localOrderOf(query);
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
  const answers = await mapLimited(batches, 4, async (batch) => {
    return (
      (await searchFresh(BACKGROUND, `${idIn(batch)} ORDER BY ${query.orderBy}`, batch)).join() ===
      batch.join()
    );
  });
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
