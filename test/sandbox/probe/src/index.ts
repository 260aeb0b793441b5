import api, { assumeTrustedRoute } from '@forge/api';
import { InvocationError, Queue } from '@forge/events';
import { kvs, WhereConditions } from '@forge/kvs';
import { publishGlobal, signRealtimeToken } from '@forge/realtime';
import Resolver from '@forge/resolver';
import { sql } from '@forge/sql';
import { AsyncLocalStorage } from 'node:async_hooks';
import { request } from 'node:http';

const queue = new Queue({ key: 'jobs' });
const marks = new AsyncLocalStorage();
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const query = async (text, ...params) =>
  (
    await sql
      .prepare(text)
      .bindParams(...params)
      .execute()
  ).rows;

const actions = {
  sql: query,
  sqlAtOnce: (count) => Promise.all(times(count, () => query('SELECT 1'))),
  async sqlInTurn(count, text = 'SELECT 1') {
    for (let done = 0; done < count; done++) await query(text);
  },
  largeInsert: (size) => query('INSERT INTO t (id, v) VALUES (1, ?)', 'x'.repeat(size)),
  kvs: (method, ...args) => kvs[method](...args),
  transact: (entries) => entries.reduce((all, [key, value]) => all.set(key, value), kvs.transact()).execute(),
  query: (prefix, cursor) =>
    kvs.query().where('key', WhereConditions.beginsWith(prefix)).cursor(cursor).getMany(),
  push: (events) => queue.push(events),
  jira: async (path) => (await api.asUser().requestJira(assumeTrustedRoute(path))).status,
  fetch: async (url) => (await fetch(url)).status,
  http: (url) =>
    new Promise((resolve) => request(url, (response) => resolve(response.resume().statusCode)).end()),
  sign: signRealtimeToken,
  publishGlobal,
  sleep,
  marked: (mark, text) => marks.run(mark, () => query(text)),
  mark: () => marks.getStore() ?? 'none',
  now: () => [Date.now(), new Date().getTime()],
  variables: () => process.env,
  log: (lines) => times(lines, (line) => console.log('line', line)),
  text: (size) => 'x'.repeat(size),
};

async function act({ action, args }) {
  try {
    return { value: await actions[action](...args) };
  } catch (error) {
    return { refused: error.code ?? error.errorCode ?? error.message, errno: error.context?.debug?.errno };
  }
}

export const resolve = new Resolver().define('act', ({ payload }) => act(payload)).getDefinitions();

/** Logs each delivery, then behaves as the event says. */
async function handle(label, orders, retryContext) {
  console.log(label, retryContext?.retryCount ?? 0);
  if (orders.action) console.log(JSON.stringify(await act(orders)));
  if (orders.again) await queue.push({ body: orders, delayInSeconds: orders.again });
  if ((retryContext?.retryCount ?? 0) < orders.throws) throw new Error('Asked to throw');
  return orders.retryAfter ? new InvocationError({ retryAfter: orders.retryAfter }) : undefined;
}

export const onEvent = (event) =>
  handle(event.issue?.key ?? `version ${event.app.version}`, event, event.retryContext);
export const onJob = ({ body, retryContext }) => handle('job', body, retryContext);
export const onSchedule = () => console.log('hourly');
