import type { Ref } from '../contract/issues';
import { insertMany, inSlices, marks, select, unlessOlder } from './sql';

export const personKey = (accountId: string): string => `user:${accountId}`;

/** The `fetched_at` of an erased name: later than any fetch. */
export const CLOSED_AT = Number.MAX_SAFE_INTEGER;

export async function readRefs(keys: readonly string[]): Promise<Record<string, Ref>> {
  const rows = await inSlices(keys, (slice) =>
    select<{ ref_key: string; body: string }>(
      `SELECT ref_key, body FROM refs WHERE ref_key IN (${marks(slice)})`,
      ...slice,
    ),
  );
  return Object.fromEntries(rows.map((row) => [row.ref_key, JSON.parse(row.body) as Ref]));
}

export async function writeRefs(refs: Record<string, Ref>, fetchedAt: number): Promise<void> {
  // Sorted, so that two writers lock rows in the same order.
  const rows = Object.keys(refs)
    .sort()
    .map((key) => [key, JSON.stringify(refs[key]), fetchedAt]);
  await insertMany('INSERT INTO refs (ref_key, body, fetched_at)', rows, unlessOlder('fetched_at', ['body']));
}
