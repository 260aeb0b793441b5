import { getAppContext } from '@forge/api';

/** The moment when this invocation has only `reserveMs` left before Forge stops it. */
export const deadline = (reserveMs: number): number =>
  Date.now() + getAppContext().invocationRemainingTimeInMillis() - reserveMs;

const STORAGE_MIB: Record<string, number> = { PRODUCTION: 1_024, STAGING: 256, DEVELOPMENT: 128 };

/** How much Forge SQL lets an installation store in this environment. */
export const storageLimitBytes = (): number =>
  (STORAGE_MIB[getAppContext().environmentType] ?? 128) * 2 ** 20;
