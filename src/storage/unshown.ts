import { MINUTE } from '../contract/time';
import { digest } from './digest';
import { readValue, writeValue } from './kvs';

const KEPT_MS = 30 * MINUTE;
/** KVS takes 240 KiB a value. */
const VALUE_CHARS = 235_000;

const keyOf = (name: string): string => `unshown:${name}`;

/** Keeps packed ids that are too many for a cursor, and gives their name. People with the same ids share one value. */
export async function writeUnshown(secret: string, packed: string): Promise<string> {
  const name = digest(secret, packed);
  if (packed.length <= VALUE_CHARS) await writeValue(keyOf(name), packed, KEPT_MS);
  return name;
}

export const readUnshown = (name: string): Promise<string | undefined> => readValue<string>(keyOf(name));
