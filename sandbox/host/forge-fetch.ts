import { STATUS_CODES } from 'node:http';
import { type Invocation, never, running } from './invocation';
import type { Call, Reply } from './platform-call';

interface Target {
  type: string;
  remote?: string;
  provider?: string;
  accountId?: string;
}

const ROUND_TRIP_MS = { jira: 200, sql: 15, kvs: 15, queue: 15, realtime: 15 };

/** An interceptor's reply for a call that is never answered. */
export const NO_REPLY: Reply = { status: 0 };

function kindOf({ type, remote }: Target, path: string): Call['kind'] {
  if (type === 'sql' || type === 'kvs' || type === 'realtime') return type;
  if (remote === 'stargate' && path.startsWith('/webhook/queue/')) return 'queue';
  if (remote === 'jira' || path === '/app/report-accounts') return 'jira';
  throw new Error(`The sandbox does not stand in for ${remote ?? type} ${path}.`);
}

function toResponse({ status, headers, body }: Reply): Response {
  const empty = body === undefined || status === 204;
  return new Response(empty ? null : JSON.stringify(body), {
    status,
    statusText: STATUS_CODES[status],
    headers: { ...(empty ? {} : { 'content-type': 'application/json' }), ...headers },
  });
}

function send({ site, cause }: Invocation, call: Call): Promise<Reply> {
  const interceptors = [...site.interceptors];
  const from = async (index: number): Promise<Reply> =>
    interceptors[index]?.(call, () => from(index + 1)) ?? site.serve(call);
  return site.clock.roundTrip(ROUND_TRIP_MS[call.kind], cause.timeline, () => from(0));
}

async function exchange(invocation: Invocation, call: Call): Promise<Response> {
  const release = invocation.untilEnd(invocation.site.timers.hold());
  try {
    const reply = await send(invocation, call);
    if (reply === NO_REPLY) invocation.expectTimeOut();
    return reply === NO_REPLY || invocation.ended ? never() : toResponse(reply);
  } finally {
    release();
  }
}

/** `global.__forge_fetch__`: every request that a Forge package makes. */
export async function forgeFetch(target: Target, path: string, init: RequestInit = {}): Promise<Response> {
  const invocation = running.getStore();
  if (!invocation) throw new Error('Forge can be called only during an invocation.');
  if (invocation.ended) return never();
  const { signal, method = 'GET' } = init;
  signal?.throwIfAborted();
  const body: unknown = typeof init.body === 'string' ? JSON.parse(init.body) : undefined;
  const call = {
    kind: kindOf(target, path),
    method: method.toUpperCase(),
    path,
    body,
    as: target,
    invocation,
  };
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason as Error), { once: true });
    exchange(invocation, call).then(resolve, reject);
  });
}
