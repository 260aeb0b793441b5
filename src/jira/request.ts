import api, { type APIResponse, type Route } from '@forge/api';
import { backoff, pause } from '../contract/time';
import { deadline } from './invocation';
import { type Failure, JiraError } from './jira-error';

/** Whose identity a call carries, and the person it is made for, if any. */
export interface Caller {
  as: 'user' | 'app';
  accountId?: string;
}

export const asUser = (accountId: string): Caller => ({ as: 'user', accountId });

/** Only after the person's right to what is asked has been checked. Without a person, it is background work. */
export const appFor = (accountId?: string): Caller => ({ as: 'app', accountId });

export interface JiraRequest {
  path: Route;
  method?: 'GET' | 'POST' | 'PUT';
  body?: unknown;
  /** Set for a write that must not be sent again when its outcome is unknown. */
  once?: boolean;
}

const ATTEMPTS = 3;
const TIMEOUT_MS = 8_000;
/** Kept back from the invocation's time, to save what was done and answer. */
const RESERVE_MS = 5_000;
/** A person is told to come back rather than kept waiting for longer. */
const LONGEST_WAIT_MS = 5_000;

const FAILURES: Record<number, Failure> = {
  401: 'unauthorised',
  403: 'forbidden',
  404: 'missing',
  429: 'throttled',
};

function refusalOf(response: APIResponse, text: string): JiraError {
  const failure = FAILURES[response.status] ?? (response.status >= 500 ? 'outage' : 'rejected');
  const retryAfter = Number(response.headers.get('retry-after'));
  let reasons: string[] = [];
  try {
    const { errorMessages = [], errors = {} } = JSON.parse(text) as {
      errorMessages?: string[];
      errors?: Record<string, string>;
    };
    reasons = [...errorMessages, ...Object.values(errors)];
  } catch {
    // A gateway answers in HTML.
  }
  return new JiraError(failure, {
    reasons,
    retryAt: retryAfter > 0 ? Date.now() + retryAfter * 1000 : undefined,
  });
}

/** What `@forge/api` throws must not escape: a consent error would raise Forge's prompt again and again. */
function translate(error: unknown): JiraError {
  if (error instanceof JiraError) return error;
  const { name, status } = error as { name?: string; status?: number };
  if (name === 'NEEDS_AUTHENTICATION_ERR' || status === 401 || status === 403)
    return new JiraError('unauthorised');
  if (status === 429) return new JiraError('throttled');
  return new JiraError(status !== undefined && status < 500 ? 'unauthorised' : 'outage');
}

async function send<Answer>(caller: Caller, { path, method = 'GET', body }: JiraRequest): Promise<Answer> {
  const timeout = Math.min(TIMEOUT_MS, deadline(RESERVE_MS) - Date.now());
  if (timeout <= 0) throw new JiraError('outage');
  const response = await (caller.as === 'user' ? api.asUser() : api.asApp()).requestJira(path, {
    method,
    headers: { Accept: 'application/json', 'Content-Type': 'application/json' },
    body: body === undefined ? undefined : JSON.stringify(body),
    signal: AbortSignal.timeout(Math.ceil(timeout)),
  });
  const text = await response.text();
  if (!response.ok) throw refusalOf(response, text);
  return (text === '' ? undefined : JSON.parse(text)) as Answer;
}

/** Every call to Jira. It throws only `JiraError`, after retrying what may pass. */
export async function callJira<Answer>(caller: Caller, request: JiraRequest): Promise<Answer> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await send<Answer>(caller, request);
    } catch (thrown) {
      const error = translate(thrown);
      const mayPass = error.failure === 'throttled' || (error.failure === 'outage' && !request.once);
      const wait = Math.max(0, (error.retryAt ?? 0) - Date.now()) + backoff(attempt, 200);
      const hasTime = wait < LONGEST_WAIT_MS && Date.now() + wait < deadline(RESERVE_MS + 1_000);
      if (!mayPass || !hasTime || attempt + 1 === ATTEMPTS) throw error;
      await pause(wait);
    }
  }
}
