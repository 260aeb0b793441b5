import { LensError } from '../../src/contract/errors';

/** Only a `LensError` is written for a person. */
export function errorMessage(error: unknown): string {
  return error instanceof LensError ? error.message : 'Something went wrong. Reload the page and try again.';
}
