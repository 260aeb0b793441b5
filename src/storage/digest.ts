import { createHash } from 'node:crypto';

/** A short, stable name for a value. Forge SQL may refuse its own hash functions. */
export const digest = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 16);
