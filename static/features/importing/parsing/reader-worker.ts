import { LensError } from '../../../../src/contract/errors';
import { type Choices, fileReader, type Reading } from './file-reader';

export interface Question {
  /** Only with the first. */
  bytes?: Uint8Array;
  choices: Choices;
}

export type Answer = { reading: Reading } | { refusal: string };

let read: ReturnType<typeof fileReader> | undefined;

addEventListener('message', ({ data: { bytes, choices } }: MessageEvent<Question>) => {
  read ??= fileReader(bytes ?? new Uint8Array());
  try {
    postMessage({ reading: read(choices) } satisfies Answer);
  } catch (error) {
    if (!(error instanceof LensError)) throw error;
    postMessage({ refusal: error.message } satisfies Answer);
  }
});
