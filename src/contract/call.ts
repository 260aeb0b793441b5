import { z } from 'zod';
import { MAX_NAME_LENGTH } from './limits';

/** A resolver's half of the contract: the schema of its payload and the type of its answer. */
export interface Call<Schema extends z.ZodType, Result> {
  payload: Schema;
  /** Never set; it carries the type. */
  result?: Result;
}

interface Answering<Result> {
  to: <Shape extends z.ZodRawShape>(shape: Shape) => Call<z.ZodObject<Shape>, Result>;
}

export const answers = <Result>(): Answering<Result> => ({ to: (shape) => ({ payload: z.object(shape) }) });

export type Done = Record<string, never>;

/** Any short text passes as an id, so that an unknown id answers NOT_FOUND whatever it looks like. */
export const id = z.string().min(1).max(512);

/** An id that the caller makes up, as `newId` does. */
export const madeId = z.string().regex(/^[\w-]{8,36}$/, 'must be 8 to 36 letters, digits, "-" or "_"');

export const issueId = z.string().regex(/^[1-9]\d{0,14}$/, 'must be a numeric issue id');

export const text = (max: number): z.ZodString =>
  z
    .string()
    .refine(
      (value) => value.length <= 2 * max && [...value].length <= max,
      `must be at most ${max} characters`,
    )
    .refine((value) => !/\p{Surrogate}|\0/u.test(value), 'holds a character that is not valid text');

export const name = text(MAX_NAME_LENGTH).refine((value) => value.trim() !== '', 'must not be empty');

export const inLens = { lensId: id };

/** Sending a change again with the same `requestId` applies it once. */
export const retryable = { requestId: madeId.optional() };

/** The caller can wait. On a busy site it is refused with BUSY, and comes back with the turn that it was given. */
export const queueing = { queue: z.object({ turn: z.number().int().min(0).optional() }).optional() };
