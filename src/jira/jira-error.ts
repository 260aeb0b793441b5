import { type ErrorCode, LensError } from '../contract/errors';

/** Why Jira gave no usable answer. Only an `outage` says nothing about what the caller may see. */
export type Failure = 'outage' | 'throttled' | 'unauthorised' | 'forbidden' | 'missing' | 'rejected';

const ANSWERS: Record<Failure, [ErrorCode, string]> = {
  outage: ['JIRA_UNAVAILABLE', 'Jira is not answering right now. Try again in a few minutes.'],
  throttled: ['RATE_LIMITED', 'Jira is limiting how often Lens may call it. Try again in a few minutes.'],
  unauthorised: [
    'JIRA_UNAVAILABLE',
    'Jira did not let Lens act for you. Reload the page and sign in again; if that does not help, ask a Jira admin to check the app under Manage apps.',
  ],
  forbidden: ['FORBIDDEN', 'Jira does not allow you to do that. Ask a Jira admin for the permission.'],
  missing: ['NOT_FOUND', 'Jira does not have that, or does not show it to you.'],
  rejected: ['INVALID', 'Jira refused the request.'],
};

export interface JiraErrorDetails {
  /** Jira's own explanations, for the person who caused them. Never logged: they may quote issues. */
  reasons?: string[];
  /** When a throttled call may be made again. */
  retryAt?: number;
  message?: string;
}

export class JiraError extends LensError {
  readonly reasons: string[];
  readonly retryAt?: number;

  constructor(
    readonly failure: Failure,
    { reasons = [], retryAt, message }: JiraErrorDetails = {},
  ) {
    super(ANSWERS[failure][0], message ?? ANSWERS[failure][1]);
    this.reasons = reasons;
    this.retryAt = retryAt;
  }
}

export function failedWith(error: unknown, ...failures: Failure[]): error is JiraError {
  return error instanceof JiraError && failures.includes(error.failure);
}
