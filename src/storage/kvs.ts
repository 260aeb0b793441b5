import { kvs } from '@forge/kvs';
import { LensError } from '../contract/errors';
import { chunks, mapLimited } from '../core/batching/batches';
import { isConflict, withRetries } from './storage-errors';

const KEYS_PER_BATCH = 25;
/** Sixteen values of the largest size fit a batch's 4 MB. */
const VALUES_PER_BATCH = 16;

/** Forge keeps a value readable long after its TTL, so a TTL only cleans up: readers check times themselves. */
const lasting = (ms: number): { ttl: { value: number; unit: 'SECONDS' } } => ({
  ttl: { value: Math.ceil(ms / 1000), unit: 'SECONDS' },
});

/** Makes any text fit KVS's key alphabet, one to one. */
export const keyPart = (text: string): string =>
  text.replace(/[^\w:.-]/g, (char) => `#${char.charCodeAt(0)}#`);

export const readValue = <Value>(key: string): Promise<Value | undefined> =>
  withRetries(() => kvs.get<Value>(key));

export const writeValue = (key: string, value: unknown, ttlMs?: number): Promise<void> =>
  withRetries(() => kvs.set(key, value, ttlMs === undefined ? {} : lasting(ttlMs)));

export const deleteValue = (key: string): Promise<void> => withRetries(() => kvs.delete(key));

/** The values that exist, by key. */
export async function readValues<Value>(keys: readonly string[]): Promise<Map<string, Value>> {
  const answers = await mapLimited(chunks(keys, VALUES_PER_BATCH), 4, (batch) =>
    withRetries(() => kvs.batchGet<Value>(batch.map((key) => ({ key })))),
  );
  // A batch reports each key's failure without throwing, and a missing key as a failure.
  if (answers.some(({ failedKeys }) => failedKeys.some(({ error }) => !/NOT_FOUND/.test(error.code)))) {
    throw new LensError('STORAGE_UNAVAILABLE', "Lens's storage is busy on this site. Try again in a minute.");
  }
  return new Map(
    answers.flatMap(({ successfulKeys }) => successfulKeys.map(({ key, value }) => [key, value])),
  );
}

/** Of up to 25 keys, in one request. A key that could not be read counts as missing. */
export async function readSmallValues(keys: readonly string[]): Promise<Map<string, unknown>> {
  const { successfulKeys } = await withRetries(() => kvs.batchGet(keys.map((key) => ({ key }))));
  return new Map(successfulKeys.map(({ key, value }) => [key, value]));
}

export async function deleteValues(keys: readonly string[]): Promise<void> {
  for (const batch of chunks(keys, KEYS_PER_BATCH)) {
    const { failedKeys } = await withRetries(() => kvs.batchDelete(batch.map((key) => ({ key }))));
    for (const { key } of failedKeys) await deleteValue(key);
  }
}

/** True for exactly one caller of a key. */
export async function claim(key: string, ttlMs: number, value: unknown = true): Promise<boolean> {
  try {
    await withRetries(() => kvs.set(key, value, { keyPolicy: 'FAIL_IF_EXISTS', ...lasting(ttlMs) }));
    return true;
  } catch (error) {
    if (isConflict(error)) return false;
    throw error;
  }
}
