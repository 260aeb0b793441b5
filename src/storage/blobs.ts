import { deflateSync, inflateSync } from 'node:zlib';
import { newId } from '../contract/ids';
import { mapLimited } from '../core/batching/batches';
import { deleteWhere } from './bulk-writes';
import { insertUnique, select } from './sql';

const PART_CHARS = 256 * 1024;
const PART_OVERHEAD_BYTES = 200;
/** Twelve parts fit Forge's 4 MiB answer. */
const PARTS_PER_READ = 12;

/** Stores a value too large for one statement. It has no effect until one statement elsewhere names its id. */
export async function writeBlob(lensId: string, value: unknown): Promise<string> {
  const id = newId();
  const text = deflateSync(JSON.stringify(value), { level: 3 }).toString('base64');
  const parts = Math.ceil(text.length / PART_CHARS);
  await mapLimited([...Array(parts).keys()], 3, (part) =>
    insertUnique(
      'INSERT INTO lens_blobs (lens_id, id, part, parts, body, created_at) VALUES (?, ?, ?, ?, ?, ?)',
      ...[lensId, id, part, parts, text.slice(part * PART_CHARS, (part + 1) * PART_CHARS), Date.now()],
    ),
  );
  return id;
}

export const unpackBlob = <Value>(bodies: readonly string[]): Value =>
  JSON.parse(inflateSync(Buffer.from(bodies.join(''), 'base64')).toString()) as Value;

/** Gives `undefined` if the blob has been replaced and deleted since its id was read. */
export async function readBlob<Value>(lensId: string, id: string): Promise<Value | undefined> {
  const bodies: string[] = [];
  for (let parts = 1; bodies.length < parts;) {
    const rows = await select<{ part: number; parts: number; body: string }>(
      `SELECT part, parts, body FROM lens_blobs WHERE lens_id = ? AND id = ? AND part >= ?
       ORDER BY part LIMIT ${PARTS_PER_READ}`,
      ...[lensId, id, bodies.length],
    );
    if (rows.length === 0) return undefined;
    for (const row of rows) {
      if (row.part !== bodies.length) return undefined;
      bodies.push(row.body);
      parts = row.parts;
    }
  }
  return unpackBlob<Value>(bodies);
}

export async function deleteBlob(lensId: string, id: string): Promise<void> {
  await deleteWhere('lens_blobs', 'lens_id = ? AND id = ?', lensId, id);
}

/** What is filed under one id and was written after `since`. */
export async function readBlobBytes(lensId: string, since: number): Promise<number> {
  const [row] = await select<{ bytes: string | null }>(
    `SELECT SUM(LENGTH(body) + ${PART_OVERHEAD_BYTES}) AS bytes FROM lens_blobs WHERE lens_id = ? AND created_at > ?`,
    ...[lensId, since],
  );
  return Number(row?.bytes ?? 0);
}
