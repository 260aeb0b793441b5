import api, { type APIResponse, type Route } from '@forge/api';
import { backoff, pause } from '../contract/time';
import { deadline } from './invocation';
import { type Failure, JiraError } from './jira-error';
import { pointsOf } from './point-costs';
import { currentMeter, obeyHeaders } from './rate-limiter';

/** Whose identity a call carries, and the person it is made for, if any. */
export interface Caller {
  as: 'user' | 'app';
  accountId?: string;
}

export const asUser = (accountId: string): Caller => ({ as: 'user', accountId });

/** Only after the person's right to what is asked has been checked. */
export const appFor = (accountId?: string): Caller => ({ as: 'app', accountId });

/** Events, schedules and generator runs. */
export const BACKGROUND: Caller = { as: 'app' };

export interface JiraRequest {
  path: Route;
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  body?: unknown;
  /** Set for a write that must not be sent again when its outcome is unknown. */
  once?: boolean;
  /** How many objects the answer may hold, if more than a few. */
  objects?: number;
}

const ATTEMPTS = 3;
const TIMEOUT_MS = { person: 8_000, background: 30_000 };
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
  const { name, status, errorCode } = error as { name?: string; status?: number; errorCode?: unknown };
  // People are told only that Jira did not let Lens in. The vendor needs the reason, and it quotes no site data.
  const code = name === 'NEEDS_AUTHENTICATION_ERR' ? name : errorCode;
  if (typeof code === 'string' && /^\w{1,60}$/.test(code))
    console.error(JSON.stringify({ where: 'jira', code }));
  if (name === 'NEEDS_AUTHENTICATION_ERR') return new JiraError('unauthorised');
  if (status === 429) return new JiraError('throttled');
  return new JiraError(status !== undefined && status < 500 ? 'unauthorised' : 'outage');
}

async function send(caller: Caller, { path, method = 'GET', body }: JiraRequest): Promise<unknown> {
  const timeout = Math.min(
    TIMEOUT_MS[caller.accountId ? 'person' : 'background'],
    deadline(RESERVE_MS) - Date.now(),
  );
  if (timeout <= 0) throw new JiraError('outage');
  const response = await (caller.as === 'user' ? api.asUser() : api.asApp()).requestJira(path, {
    method,
    headers: { Accept: 'application/json', 'Content-Type': 'application/json' },
    body: body === undefined ? undefined : JSON.stringify(body),
    signal: AbortSignal.timeout(Math.ceil(timeout)),
  });
  const text = await response.text();
  await obeyHeaders(response.status, (name) => response.headers.get(name));
  if (!response.ok) throw refusalOf(response, text);
  return text === '' ? undefined : JSON.parse(text);
}

/** Every call to Jira. It stays within the budget, retries what may pass, and throws only `JiraError`. */
export async function callJira<Answer>(caller: Caller, request: JiraRequest): Promise<Answer> {
  const meter = currentMeter();
  const expected = 1 + (request.objects ?? 0);
  for (let attempt = 0; ; attempt++) {
    await meter.admit(caller.accountId, expected);
    try {
      const answer = await send(caller, request);
      meter.spend(caller.accountId, expected, pointsOf(request.path.value, answer));
      return answer as Answer;
    } catch (thrown) {
      const error = translate(thrown);
      const passing = error.failure === 'throttled' || error.failure === 'outage';
      meter.spend(caller.accountId, expected, passing ? 0 : 1);
      const wait = Math.max(0, (error.retryAt ?? 0) - Date.now()) + backoff(attempt, 200);
      const hasTime = wait < LONGEST_WAIT_MS && Date.now() + wait < deadline(RESERVE_MS + 1_000);
      if (!passing || (request.once && error.failure === 'outage') || !hasTime || attempt + 1 === ATTEMPTS)
        throw error;
      await pause(wait);
    }
  }
}
