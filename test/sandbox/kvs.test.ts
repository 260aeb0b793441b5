import { expect, test } from 'vitest';
import { startProbe } from './probe/start-probe';

const items = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ key: `k:${index + 10}`, value: index }));

test.each([
  ['a key with a slash', ['set', 'a/b', 1], 'INVALID_KEY'],
  ['a value over 240 KiB', ['set', 'a', 'x'.repeat(246_000)], 'MAX_SIZE'],
  ['a value 32 levels deep', ['set', 'a', JSON.parse('['.repeat(32) + ']'.repeat(32))], 'MAX_DEPTH'],
  ['a time to live of two years', ['set', 'a', 1, { ttl: { value: 730, unit: 'DAYS' } }], 'INVALID_TTL'],
  ['a batch of 26', ['batchSet', items(26)], 'INVALID_BATCH'],
  ['a batch that repeats a key', ['batchGet', [{ key: 'a' }, { key: 'a' }]], 'INVALID_BATCH'],
])('%s is refused and counted', async (_, args, code) => {
  const { site, act } = await startProbe();
  expect((await act('kvs', ...args)).refused).toBe(code);
  expect(site.meters().limitViolations).toBe(1);
  expect((await site.dump()).kvs).toEqual({});
});

test('a create-only write loses to an existing key', async () => {
  const { act } = await startProbe();
  await act('kvs', 'set', 'a', 1, { keyPolicy: 'FAIL_IF_EXISTS' });
  expect((await act('kvs', 'set', 'a', 2, { keyPolicy: 'FAIL_IF_EXISTS' })).refused).toBe('KEY_CONFLICT');
  expect((await act('kvs', 'get', 'a')).value).toBe(1);
});

test('an expired value stays readable for 48 hours', async () => {
  const { site, act } = await startProbe();
  await act('kvs', 'set', 'a', 1, { ttl: { value: 1, unit: 'MINUTES' } });
  await site.clock(47 * 3_600);
  expect((await act('kvs', 'get', 'a')).value).toBe(1);
  await site.clock(2 * 3_600);
  expect(await act('kvs', 'get', 'a')).toEqual({});
});

test('one bad key fails a whole transaction, but only itself in a batch', async () => {
  const { site, act } = await startProbe();
  await act('transact', Object.entries({ a: 1, 'b@': 2 }));
  const { value } = await act('kvs', 'batchSet', [...items(1), { key: 'b@', value: 2 }]);
  expect(value.failedKeys).toMatchObject([{ key: 'b@', error: { code: 'INVALID_KEY' } }]);
  expect((await site.dump()).kvs).toEqual({ 'k:10': 0 });
});

test('a query pages through a prefix ten at a time', async () => {
  const { act } = await startProbe();
  await act('kvs', 'batchSet', [...items(12), { key: 'other', value: 1 }]);
  const first = (await act('query', 'k:')).value;
  const second = (await act('query', 'k:', first.nextCursor)).value;
  expect(first.results).toMatchObject(items(10));
  expect(second.results).toMatchObject(items(12).slice(10));
  expect(second.nextCursor).toBeUndefined();
});
