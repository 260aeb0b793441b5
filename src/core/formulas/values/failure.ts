/** Expr's error codes, and one of our own for a limit. */
export const CODES = {
  syntax: 1,
  function: 2,
  arguments: 3,
  arithmetic: 4,
  variable: 5,
  type: 7,
  pattern: 8,
  value: 10,
  limit: 11,
} as const;

export type Cause = keyof typeof CODES;

export interface Span {
  from: number;
  to: number;
}

/** An error as a value. Operators hand it on without throwing, as a column may hold 100,000 of them. */
export class Failure {
  constructor(
    readonly cause: Cause,
    readonly message: string,
    readonly span?: Span,
  ) {}
}

/** Carries a failure out of the parser or a function. */
export class Raised extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function fail(cause: Cause, message: string, span?: Span): never {
  throw new Raised(new Failure(cause, message, span));
}

export function orRaise<T>(value: T | Failure): T {
  if (value instanceof Failure) throw new Raised(value);
  return value;
}

export const quoted = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

export const counted = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ',');
