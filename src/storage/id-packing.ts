import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Starts a list that is also deflated. It is not in base64's alphabet. */
const DEFLATED = '~';

function sorted(ids: readonly string[]): Float64Array {
  const numbers = new Float64Array(ids.length);
  let isSorted = true;
  for (let at = 0, last = 0; at < ids.length; at++) {
    const id = Number(ids[at]);
    isSorted &&= id >= last;
    numbers[at] = last = id;
  }
  return isSorted ? numbers : numbers.sort();
}

/** Distinct, sorted ids as base64 varints of their gaps: one to three bytes an id on a real site, and far less where they run on. */
export function packIds(ids: readonly string[]): string {
  const bytes: number[] = [];
  let previous = 0;
  for (const id of sorted(ids)) {
    let gap = id - previous;
    if (gap === 0 && bytes.length > 0) continue;
    for (; gap >= 128; gap = Math.floor(gap / 128)) bytes.push((gap % 128) + 128);
    bytes.push(gap);
    previous = id;
  }
  const plain = Buffer.from(bytes);
  const deflated = plain.length > 64 ? deflateRawSync(plain, { level: 2 }) : plain;
  return deflated.length < plain.length ? DEFLATED + deflated.toString('base64') : plain.toString('base64');
}

export function eachId(packed: string, take: (id: number) => void): void {
  const stored = Buffer.from(packed.replace(DEFLATED, ''), 'base64');
  const bytes = packed.startsWith(DEFLATED) ? inflateRawSync(stored) : stored;
  let [id, scale] = [0, 1];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    id += (byte % 128) * scale;
    scale = byte < 128 ? 1 : scale * 128;
    if (byte < 128) take(id);
  }
}

export function unpackIds(packed: string): string[] {
  const ids: string[] = [];
  eachId(packed, (id) => ids.push(String(id)));
  return ids;
}

/** Those of `ids` that are in `packed`, in order, without unpacking the rest. */
export function packedAmong(packed: string, ids: Iterable<string>): string[] {
  const sought = Float64Array.from(ids, Number).sort();
  const found: string[] = [];
  let next = 0;
  if (sought.length === 0) return found;
  eachId(packed, (id) => {
    while (next < sought.length && (sought[next] ?? 0) < id) next++;
    if (next < sought.length && sought[next] === id) found.push(String(id));
  });
  return found;
}

/** Those of `ids` that are not in `packed`, in order and once each. */
export function packedLacking(packed: string, ids: readonly string[]): string[] {
  const sought = sorted(ids);
  const lacking: string[] = [];
  let next = 0;
  const passUpTo = (held: number): void => {
    for (; next < sought.length && (sought[next] ?? 0) <= held; next++)
      if (sought[next] !== held && sought[next] !== sought[next - 1]) lacking.push(String(sought[next]));
  };
  eachId(packed, passUpTo);
  passUpTo(Infinity);
  return lacking;
}
