import { getAppContext } from '@forge/api';

/** The moment when this invocation has only `reserveMs` left before Forge stops it. */
export const deadline = (reserveMs: number): number =>
  Date.now() + getAppContext().invocationRemainingTimeInMillis() - reserveMs;
