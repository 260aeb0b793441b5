import type { Cause } from './cause';

/** What the platform knows of the invocation that calls it. */
export interface Caller {
  id: string;
  name: string;
  cause: Cause;
  kill: () => Promise<never>;
}

/** One request from the app to the platform. */
export interface Call {
  kind: 'sql' | 'kvs' | 'jira' | 'queue' | 'realtime';
  method: string;
  path: string;
  /** Parsed. Of SQL, `{ query, params }`. */
  body: unknown;
  /** Whose identity the call asks for; `accountId` only when it impersonates. */
  as: { provider?: string; accountId?: string };
  invocation: Caller;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
}

/** Stands between the app and the platform. `next` makes the call for real. */
export type Interceptor = (call: Call, next: () => Promise<Reply>) => Reply | Promise<Reply>;

export const refusal = (status: number, code: string, message: string): Reply => ({
  status,
  body: { code, message },
});

/** What `@forge/api` turns into a `ProxyRequestError`. */
export const proxyError = (status: number, reason: string): Reply => ({
  status,
  headers: { 'forge-proxy-error': reason },
});

export const sizeOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value) ?? '');

/** What arrives when a value is sent as JSON. */
export const overTheWire = (value: unknown): unknown =>
  value === undefined ? undefined : JSON.parse(JSON.stringify(value));
