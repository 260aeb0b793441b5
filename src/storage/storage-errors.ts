import { AsyncLocalStorage } from 'node:async_hooks';
import { LensError } from '../contract/errors';
import { backoff, pause } from '../contract/time';

const ATTEMPTS = 5;
const TABLE_FULL = [1021, 1114];

interface ForgeStorageError {
  code?: string;
  responseDetails?: { status?: number };
  context?: { debug?: { errno?: number } };
}

/** Forge's packages bring several copies of their error classes, so errors are told apart by shape. */
const shapeOf = (error: unknown): ForgeStorageError => (typeof error === 'object' && error ? error : {});

export const codeOf = (error: unknown): string | undefined => shapeOf(error).code;
export const errnoOf = (error: unknown): number | undefined => shapeOf(error).context?.debug?.errno;

/** Sources disagree on the code of a taken key, but not on the status. */
export const isConflict = (error: unknown): boolean => shapeOf(error).responseDetails?.status === 409;

const isThrottled = (error: unknown): boolean => shapeOf(error).responseDetails?.status === 429;

/** Whether a call was given up because the site is at one of its rates. */
export const isBusy = (error: unknown): boolean => error instanceof LensError && isThrottled(error.cause);

function isPassing(error: unknown): boolean {
  const status = shapeOf(error).responseDetails?.status;
  if (codeOf(error) === 'QUERY_TIMED_OUT') return true;
  // 1205 and 1213 are a lock wait and a deadlock; 9007 is TiDB's write conflict.
  if (errnoOf(error) !== undefined) return [1205, 1213, 9007].includes(errnoOf(error) ?? 0);
  return status === undefined || status >= 500;
}

const yielding = new AsyncLocalStorage<true>();

/** For work that can wait. It gives up when it is throttled, as its retries would compete with people's changes. */
export const givingWay = <Out>(work: () => Out): Out => yielding.run(true, work);

/**
 * Runs a storage call, again if it is throttled or its outcome unknown, so every call must be safe to repeat.
 * An error that is the caller's to handle, such as a duplicate key, is passed on as it came.
 */
export async function withRetries<Out>(call: () => Promise<Out>): Promise<Out> {
  let unknownOutcomes = 0;
  for (let attempt = 0; ; attempt++) {
    try {
      return await call();
    } catch (error) {
      if (TABLE_FULL.includes(errnoOf(error) ?? 0)) {
        const message =
          "Lens's storage on this site is full. Empty the trash or delete lenses, then try again.";
        throw new LensError('STORAGE_FULL', message, { cause: error });
      }
      if (!isThrottled(error) && !isPassing(error)) throw error;
      if (!isThrottled(error)) unknownOutcomes++;
      if (unknownOutcomes > 1 || attempt + 1 === ATTEMPTS || (isThrottled(error) && yielding.getStore())) {
        const message =
          unknownOutcomes > 0
            ? "Lens's storage did not answer in time. A change that you were making may still be saved. Try again."
            : "Lens's storage is busy on this site. Try again in a minute.";
        throw new LensError('STORAGE_UNAVAILABLE', message, { cause: error });
      }
      await pause(backoff(attempt, 150));
    }
  }
}
