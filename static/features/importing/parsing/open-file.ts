import { badFile } from '../table/table';
import type { Choices, Reading } from './file-reader';
import type { Answer, Question } from './reader-worker';

export interface OpenFile {
  read: (choices: Choices) => Promise<Reading>;
  close: () => void;
}

/** A file of the bundle, since Forge's CSP refuses a worker made from a blob. */
function startWorker(): Worker | undefined {
  try {
    return new Worker(new URL('./reader-worker.ts', import.meta.url), { type: 'module' });
  } catch {
    return undefined;
  }
}

/** Reads in a worker, so that a large file does not hold up the page. Where none can run, the page reads it. */
export function openFile(bytes: Uint8Array): OpenFile {
  let worker = startWorker();
  let unsent: Uint8Array | undefined = bytes;
  let inPage: Promise<(choices: Choices) => Reading> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const ask = (choices: Choices): Promise<Answer | undefined> =>
    new Promise((resolve) => {
      if (!worker) return resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data);
      worker.onerror = () => resolve(undefined);
      worker.postMessage({ bytes: unsent, choices } satisfies Question);
      unsent = undefined;
    });

  const close = (): void => {
    worker?.terminate();
    worker = undefined;
  };

  async function readNow(choices: Choices): Promise<Reading> {
    const answer = await ask(choices);
    if (answer && 'refusal' in answer) throw badFile(answer.refusal);
    if (answer) return answer.reading;
    close();
    inPage ??= import('./file-reader').then(({ fileReader }) => fileReader(bytes));
    return (await inPage)(choices);
  }

  return {
    close,
    read(choices) {
      const reading = queue.then(() => readNow(choices));
      queue = reading.catch(() => undefined);
      return reading;
    },
  };
}
