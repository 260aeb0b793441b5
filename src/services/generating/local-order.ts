import type { FieldInfo } from '../../contract/fields';
import { chunks } from '../../core/batching/batches';
import type { Lane } from '../../core/generators/results';
import { compareKeys, issueKeyFor, type SortKey } from '../../core/issues/field-order';
import { refKeysOf, unpackIssues } from '../../core/issues/issue-page';
import type { Query } from '../../core/tree/generator';
import { idIn } from '../../jira/jql-text';
import { tokensOf } from '../../jira/jql-tokens';
import { BACKGROUND } from '../../jira/request';
import { RECONCILED_IDS, searchFresh } from '../../jira/search';
import { readIssueKeys } from '../../storage/cached-ties';
import { type CachedIssue, readIdsToFetch, readIssues } from '../../storage/issues';
import { readRefs } from '../../storage/refs';
import { isExtra, useFields } from '../caching/fields';
import { refreshIssues } from '../caching/issue-cache';

type Keys = (SortKey | undefined)[];

/** Only the sort keys are kept, so a large list is never in memory with its fields. */
const ISSUES_PER_LOAD = 5_000;
/** Jira sorts these as Lens does. Text and names follow its collation, but for Rank. */
const PLAIN_TYPES = ['key', 'date', 'datetime', 'number', 'duration', 'priority'];

/** Compares issues as the query's ORDER BY most likely does, reading only the ones that it is asked about. */
export class LocalOrder {
  private readonly keys = new Map<string, Keys>();

  private constructor(
    readonly fields: FieldInfo[],
    private readonly signs: number[],
  ) {}

  static async of({ order }: Query): Promise<LocalOrder> {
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

  async load(ids: readonly string[]): Promise<void> {
    const fields = this.fields.map(({ id }) => id).filter(isExtra);
    const byKeyAlone = this.fields.every(({ type }) => type === 'key');
    const lacking = [...new Set(ids)].filter((id) => !this.keys.has(id));
    for (const slice of chunks(lacking, ISSUES_PER_LOAD)) {
      await refreshIssues(await readIdsToFetch(slice, { fields, relations: false, unseen: false }), {
        fields,
      });
      const issues = byKeyAlone
        ? (await readIssueKeys(slice)).map((issue) => ({ ...issue, fields: {} }))
        : await readIssues(slice, { fields: this.fields.map(({ id }) => id) });
      await this.take(issues);
    }
  }

  /** Notes the sort keys of issues that are at hand with those fields, so that they need not be read. */
  readonly take = async (cached: readonly CachedIssue[]): Promise<void> => {
    const keyFunctions = this.fields.map(issueKeyFor);
    const issues = cached.map(({ id, key, fields }) => ({
      ...{ id, key },
      fields: Object.fromEntries(this.fields.map((field) => [field.id, fields[field.id] ?? null])),
    }));
    for (const issue of unpackIssues({ issues, refs: await readRefs(refKeysOf(issues)) })) {
      this.keys.set(
        issue.id,
        keyFunctions.map((keyOf) => keyOf(issue)),
      );
    }
  };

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

/** Whether Lens knows every field of the query's ORDER BY. */
export const knowsOrder = ({ order, orderBy }: Query): boolean =>
  tokensOf(orderBy).filter(({ kind, value }) => kind === 'mark' && value === ',').length + 1 === order.length;

export async function canOrderLocally(query: Query): Promise<boolean> {
  const { fields } = await LocalOrder.of(query);
  return (
    knowsOrder(query) &&
    fields.length === query.order.length &&
    fields.every(({ type, name }) => PLAIN_TYPES.includes(type) || type === 'status' || name === 'Rank')
  );
}

/** Asks Jira whether a few issues stand in this order. */
export const standInOrder = async (query: Query, ids: readonly string[]): Promise<boolean> =>
  (await searchFresh(BACKGROUND, `${idIn(ids)} ORDER BY ${query.orderBy}`, ids)).join() === ids.join();

/** One in a hundred of a list, evenly spread, and at most as many as one search can vouch for. */
export function sampleOf(ids: readonly string[]): string[] {
  const step = Math.max(100, Math.ceil(ids.length / RECONCILED_IDS));
  return ids.filter((_, at) => at % step === 0);
}

/**
 * All the lanes' issues in the query's order, or `undefined` if Lens does not sort as Jira does. Each lane is evidence
 * of that. A few issues may be out of place in theirs, having changed meanwhile.
 */
export async function mergeInOrder(
  query: Query,
  order: LocalOrder,
  lanes: readonly Lane[],
): Promise<string[] | undefined> {
  const all = [...new Set(lanes.flatMap(({ ids }) => ids))];
  await order.load(all);
  const misplaced = lanes.flatMap(({ ids }) =>
    ids.filter((id, at) => at > 0 && order.compare(ids[at - 1] ?? '', id) > 0),
  );
  if (misplaced.length > all.length / 2_000) return undefined;
  all.sort(order.compare);
  return all.length < 2 || (await standInOrder(query, sampleOf(all))) ? all : undefined;
}
