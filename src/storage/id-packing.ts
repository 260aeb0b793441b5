/** Sorted ids as base64 varints of their gaps: one to three bytes an id on a real site. */
export function packIds(ids: readonly string[]): string {
  const bytes: number[] = [];
  let previous = 0;
  for (const id of Float64Array.from(ids, Number).sort()) {
    let gap = id - previous;
    for (; gap >= 128; gap = Math.floor(gap / 128)) bytes.push((gap % 128) + 128);
    bytes.push(gap);
    previous = id;
  }
  return Buffer.from(bytes).toString('base64');
}

export function unpackIds(packed: string): string[] {
  const ids: string[] = [];
  let id = 0;
  let scale = 1;
  for (const byte of Buffer.from(packed, 'base64')) {
    id += (byte % 128) * scale;
    scale = byte < 128 ? 1 : scale * 128;
    if (byte < 128) ids.push(String(id));
  }
  return ids;
}
