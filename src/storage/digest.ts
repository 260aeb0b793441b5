import { createHash } from 'node:crypto';

export const digestOfText = (text: string): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, 16);

/** A short, stable name for a value. Forge SQL may refuse its own hash functions. */
export const digest = (...parts: unknown[]): string => digestOfText(JSON.stringify(parts));
