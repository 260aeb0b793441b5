import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Starts a list that is also deflated. It is not in base64's alphabet. */
const DEFLATED = '~';

/** Sorted ids as base64 varints of their gaps: one to three bytes an id on a real site, and far less where they run on. */
export function packIds(ids: readonly string[]): string {
  const bytes: number[] = [];
  let previous = 0;
  for (const id of new Float64Array(ids.map(Number)).sort()) {
    let gap = id - previous;
    for (; gap >= 128; gap = Math.floor(gap / 128)) bytes.push((gap % 128) + 128);
    bytes.push(gap);
    previous = id;
  }
  const plain = Buffer.from(bytes);
  const deflated = plain.length > 64 ? deflateRawSync(plain, { level: 2 }) : plain;
  return deflated.length < plain.length ? DEFLATED + deflated.toString('base64') : plain.toString('base64');
}

function eachId(packed: string, take: (id: number) => void): void {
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
