import { expect, test } from 'vitest';
import { startProbe } from './probe/start-probe';

const TABLE = 'CREATE TABLE t (id BIGINT PRIMARY KEY, n INT, d DECIMAL(4, 2), at DATETIME, v MEDIUMTEXT)';

test("values come back in Forge's types, and text is kept exactly and compared by case", async () => {
  const { act } = await startProbe();
  const text = `😀 '; ? \\ "漢" \0`;
  await act('sql', TABLE);
  const written = await act(
    'sql',
    'INSERT INTO t VALUES (?, ?, ?, ?, ?)',
    7,
    7,
    1.5,
    '2026-01-02 03:04:05',
    `a${text}`,
  );
  expect(written.value.affectedRows).toBe(1);
  expect((await act('sql', "SELECT *, 'LIMIT ?;' AS literal FROM t -- ?")).value).toEqual([
    { id: '7', n: 7, d: '1.50', at: '2026-01-02 03:04:05', v: `a${text}`, literal: 'LIMIT ?;' },
  ]);
  expect((await act('sql', 'SELECT id FROM t WHERE v = ?', `A${text}`)).value).toEqual([]);
  expect(await act('sql', 'INSERT INTO t (id) VALUES (7)')).toEqual({
    refused: 'SQL_EXECUTION_ERROR',
    errno: 1062,
  });
});

test.each([
  ['START TRANSACTION', [], 'SQL_POLICY_VIOLATION'],
  ["/* first */ SET sql_mode = ''", [], 'SQL_POLICY_VIOLATION'],
  ['CREATE TABLE c (p INT, FOREIGN KEY (p) REFERENCES t (id))', [], 'SQL_POLICY_VIOLATION'],
  ["SELECT SHA2('a', 256)", [], 'SQL_POLICY_VIOLATION'],
  ['SELECT 1; SELECT 2', [], 'INVALID_SQL_QUERY'],
  ['SELECT 1 LIMIT ?', [1], 'SQL_EXECUTION_ERROR'],
  ['SELECT ?', [{ a: 1 }], 'SQL_EXECUTION_ERROR'],
  ['SELECT ?, ?', [1], 'SQL_EXECUTION_ERROR'],
])('%s is refused and counted', async (statement, params, code) => {
  const { site, act } = await startProbe();
  expect((await act('sql', statement, ...params)).refused).toBe(code);
  expect(site.meters()).toMatchObject({ limitViolations: 1, sqlStatements: 0 });
});

test('a request may be nearly 1 MiB but no more, and a response 4 MiB', async () => {
  const { act } = await startProbe();
  await act('sql', TABLE);
  expect((await act('largeInsert', 1_050_000)).refused).toBe('REQUEST_TOO_LARGE');
  expect((await act('largeInsert', 1_000_000)).value.affectedRows).toBe(1);
  expect((await act('sql', 'SELECT REPEAT(v, 5) FROM t')).refused).toBe('RESPONSE_TOO_LARGE');
});

test('the whole rows that a DELETE or an UPDATE fetches may come to 16 MiB', async () => {
  const { site, act } = await startProbe();
  await act('sql', TABLE);
  for (let id = 0; id < 17; id++)
    await act('sql', "INSERT INTO t (id, v) VALUES (?, REPEAT('x', 1000000))", id);
  const refused = { refused: 'SQL_EXECUTION_ERROR', errno: 8175 };
  expect(await act('sql', 'DELETE FROM t')).toEqual(refused);
  expect(await act('sql', "UPDATE t SET n = (SELECT 1 FROM DUAL WHERE 1) WHERE v <> ' LIMIT 1'")).toEqual(
    refused,
  );
  expect(site.meters().limitViolations).toBe(2);
  expect((await act('sql', 'UPDATE t SET n = 1 WHERE id > 0')).value.affectedRows).toBe(16);
  expect((await act('sql', 'DELETE FROM t LIMIT 16')).value.affectedRows).toBe(16);
});

test('statements in turn, or from many invocations, pass where as many at once from one are throttled', async () => {
  const { site, act } = await startProbe();
  await act('sqlInTurn', 400);
  await Promise.all(Array.from({ length: 40 }, () => act('sqlInTurn', 10)));
  expect(site.violations()).toEqual([]);
  expect((await act('sqlAtOnce', 1_000)).refused).toBe('RATE_LIMIT_EXCEEDED');
});

test("the 26th DDL call waits for the next minute of the app's clock", async () => {
  const { site, act } = await startProbe();
  const ddl = 'DROP TABLE IF EXISTS t';
  expect((await act('sqlInTurn', 25, ddl)).refused).toBeUndefined();
  expect((await act('sql', ddl)).refused).toBe('RATE_LIMIT_EXCEEDED');
  await site.clock(60);
  expect((await act('sql', ddl)).refused).toBeUndefined();
});

test('two sites keep their data apart', async () => {
  const [one, other] = [await startProbe(), await startProbe()];
  await one.act('sql', TABLE);
  await one.act('kvs', 'set', 'a', 1);
  expect(await one.site.dump()).toEqual({ sql: { t: [] }, kvs: { a: 1 } });
  expect(await other.site.dump()).toEqual({ sql: {}, kvs: {} });
});
