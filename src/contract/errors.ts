export type ErrorCode =
  | 'INVALID'
  | 'NOT_FOUND'
  | 'FORBIDDEN'
  | 'CONFLICT'
  | 'LIMIT'
  | 'RATE_LIMITED'
  | 'JIRA_UNAVAILABLE'
  | 'JIRA_REFUSED'
  | 'STORAGE_UNAVAILABLE'
  | 'STORAGE_FULL'
  | 'SETTING_UP'
  /** Said only to a caller who has offered to wait. */
  | 'BUSY'
  | 'EXPIRED'
  | 'UNLICENSED'
  /** Raised in the browser when a call gets no answer. The call may have landed. */
  | 'DISCONNECTED'
  | 'INTERNAL';

/** When to call again, and with which turn. */
export interface Wait {
  ms: number;
  turn?: number;
}

export interface Refusal {
  error: string;
  code: ErrorCode;
  wait?: Wait;
}

export type Envelope<Data> = { data: Data } | Refusal;

/** A refusal whose message is a sentence for a person. Any other error is reported as INTERNAL. */
export class LensError extends Error {
  readonly wait?: Wait;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions & { wait?: Wait },
  ) {
    super(message, options);
    this.name = 'LensError';
    this.wait = options?.wait;
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is LensError {
  return error instanceof LensError && codes.includes(error.code);
}

export function unwrap<Data>(envelope: Envelope<Data>): Data {
  if ('error' in envelope) throw new LensError(envelope.code, envelope.error, { wait: envelope.wait });
  return envelope.data;
}

/** One answer for a lens that is missing and for one that the caller may not view. */
export const lensNotFound = (): LensError =>
  new LensError('NOT_FOUND', 'This lens does not exist, or it has not been shared with you.');

/** One answer for a row that is missing, hidden from the caller or in another lens. */
export const rowNotFound = (): LensError =>
  new LensError('NOT_FOUND', 'That row is not in this lens. Someone may have removed it.');
