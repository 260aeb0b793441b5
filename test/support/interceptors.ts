import { NO_REPLY } from '../../sandbox/host/forge-fetch';
import { type Call, type Interceptor, refusal, type Reply } from '../../sandbox/host/platform-call';

export type { Call, Interceptor, Reply };

/** A statement's text for SQL, and `METHOD path` for the rest. */
export const textOf = (call: Call) =>
  call.kind === 'sql' ? (call.body as { query: string }).query : `${call.method} ${call.path}`;

export interface Match {
  kind?: Call['kind'] | Call['kind'][];
  text?: RegExp;
  /** Only this one of the matching calls, counted from 1. */
  nth?: number;
  /** Only the first so many of them. */
  times?: number;
}

export function when({ kind, text, nth, times = Infinity }: Match, interceptor: Interceptor): Interceptor {
  let seen = 0;
  return (call, next) => {
    if ((kind && ![kind].flat().includes(call.kind)) || (text && !text.test(textOf(call)))) return next();
    seen += 1;
    return (nth ? seen === nth : seen <= times) ? interceptor(call, next) : next();
  };
}

export const record =
  (calls: Call[]): Interceptor =>
  (call, next) => {
    calls.push(call);
    return next();
  };

/** Holds calls until `open()`. `reached` resolves when the first is waiting, before or after it has landed. */
export function gate(at: 'before' | 'after' = 'before') {
  let arrive!: () => void;
  let open!: () => void;
  const reached = new Promise<void>((resolve) => (arrive = resolve));
  const opened = new Promise<void>((resolve) => (open = resolve));
  const interceptor: Interceptor = async (_, next) => {
    const reply = at === 'after' ? await next() : undefined;
    arrive();
    await opened;
    return reply ?? next();
  };
  return { interceptor, reached, open };
}

export const throttle: Interceptor = () => refusal(429, 'RATE_LIMIT_EXCEEDED', 'Too many requests.');

export const unavailable: Interceptor = () => ({ status: 503 });

/** Forge does not document this error. It is MySQL's "table is full". */
export const storageFull: Interceptor = () => ({
  status: 400,
  body: {
    code: 'SQL_EXECUTION_ERROR',
    message: 'Unknown SQL execution error',
    debug: { errno: 1114, code: 'ER_RECORD_FILE_FULL', sqlMessage: 'The table is full' },
  },
});

export const hang: Interceptor = () => NO_REPLY;

export const loseConnection: Interceptor = () => Promise.reject(new TypeError('fetch failed'));

const TIMED_OUT = refusal(408, 'QUERY_TIMED_OUT', 'The query timed out.');

/** The statement lands, but the app is told that it timed out. */
export const timeOut: Interceptor = (_, next) => next().then(() => TIMED_OUT);

/** The app is told that the statement timed out, and it lands only on `land()`. */
export function timeOutAndLandLate() {
  const late: (() => Promise<Reply>)[] = [];
  const interceptor: Interceptor = (_, next) => {
    late.push(next);
    return TIMED_OUT;
  };
  return { interceptor, land: () => Promise.all(late.splice(0).map((next) => next())) };
}

export const killAfter: Interceptor = (call, next) => next().then(() => call.invocation.kill());

/** Every queue event is delivered twice. The copy does not count against the app's limits. */
export const doubleQueueEvents: Interceptor = async (call, next) => {
  const reply = await next();
  if (call.kind !== 'queue') return reply;
  const { deliveries } = call.invocation.site;
  const { jobId } = call.body as { jobId: string };
  deliveries.add(deliveries.waiting.filter(({ event }) => event.jobId === jobId));
  return reply;
};
