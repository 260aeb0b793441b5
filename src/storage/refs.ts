import type { Ref } from '../contract/issues';
import { selectAll, selectByKeys } from './paged-reads';
import { insertMany, unlessOlder } from './sql';

export const personKey = (accountId: string): string => `user:${accountId}`;

/** The `fetched_at` of an erased name: later than any fetch. */
export const CLOSED_AT = Number.MAX_SAFE_INTEGER;

export interface StoredRef {
  ref: Ref;
  fetchedAt: number;
}

interface Row {
  _k: string;
  body: string;
  fetched_at: string;
}

const READ = {
  columns: 'fetched_at',
  rowBytes: 700,
  json: ['body'],
  from: 'refs',
  key: 'ref_key',
  rows: 2_000,
};

const byKey = (rows: Row[]): Map<string, StoredRef> =>
  new Map(
    rows.map((row) => [row._k, { ref: JSON.parse(row.body) as Ref, fetchedAt: Number(row.fetched_at) }]),
  );

export const readStoredRefs = async (keys: readonly string[]): Promise<Map<string, StoredRef>> =>
  byKey(await selectByKeys<Row>(READ, keys));

export const readRefsOfKind = async (field: string): Promise<Map<string, StoredRef>> =>
  byKey(await selectAll<Row>({ ...READ, where: 'ref_key LIKE ?', params: [`${field}:%`] }));

/** The versions whose place in their project's list has not been read. */
export const readUnplacedRefs = async (field: string): Promise<Map<string, StoredRef>> =>
  byKey(
    await selectAll<Row>({
      ...READ,
      where: 'ref_key LIKE ? AND body NOT LIKE ?',
      params: [`${field}:%`, '%"position":%'],
    }),
  );

export const readRefs = async (keys: readonly string[]): Promise<Record<string, Ref>> =>
  Object.fromEntries(Array.from(await readStoredRefs(keys), ([key, { ref }]) => [key, ref]));

export async function writeRefs(refs: Record<string, Ref>, fetchedAt: number): Promise<void> {
  // Sorted, so that two writers lock rows in the same order.
  const rows = Object.keys(refs)
    .sort()
    .map((key) => [key, JSON.stringify(refs[key]), fetchedAt]);
  await insertMany('INSERT INTO refs (ref_key, body, fetched_at)', rows, unlessOlder('fetched_at', ['body']));
}
