import { Buffer } from 'node:buffer';
import { performance } from 'node:perf_hooks';
import { parentPort, workerData } from 'node:worker_threads';
import { Lite4MariaDB } from 'lite4mariadb';

// TINY, SHORT, LONG, FLOAT, DOUBLE, INT24 and YEAR. Every other type stays a string, as on Forge.
const NUMBER_TYPES = new Set([1, 2, 3, 4, 5, 9, 13]);

const db = await Lite4MariaDB.create({ dataDir: workerData.folder, printErr: () => undefined });
const { mod } = db;
let current = null;

/** The library's own `exec` copies a statement to the stack, which a large one overruns. */
function exec(statement) {
  const size = Buffer.byteLength(statement) + 1;
  const input = mod._malloc(size);
  mod.stringToUTF8(statement, input, size);
  const output = mod._l4m_query(input);
  const json = mod.UTF8ToString(output);
  mod._free(input);
  mod._l4m_free(output);
  return JSON.parse(json);
}

function toForgeTypes({ fields, types, rows }) {
  fields.forEach((field, index) => {
    const numeric = NUMBER_TYPES.has(types[index][0]);
    for (const row of rows) {
      const value = row[field];
      if (value === null) continue;
      if (numeric) row[field] = Number(value);
      else if (typeof value === 'object') row[field] = Buffer.from(value.$h, 'hex').toString();
    }
  });
  return rows;
}

function run(database, statement) {
  const used = database === null || database === current ? { ok: true } : exec(`USE \`${database}\``);
  if (used.ok) current = database;
  const start = performance.now();
  const result = used.ok ? exec(statement) : used;
  const ms = performance.now() - start;
  if (!result.ok) return { ms, errno: result.errno, sqlMessage: result.error };
  if (result.fields) return { ms, rows: toForgeTypes(result) };
  return { ms, affectedRows: result.affected, insertId: 0 };
}

db.exec(workerData.session);
parentPort.on('message', async ({ database, statement }) => {
  // JSON crosses threads several times faster than many small objects do.
  parentPort.postMessage(
    JSON.stringify(statement === null ? await db.close().then(() => ({})) : run(database, statement)),
  );
});
