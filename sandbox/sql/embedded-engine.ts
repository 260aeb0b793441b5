import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { root } from '../root';
import { type Engine, type Outcome, SESSION } from './engine';

/** MariaDB in WebAssembly, on a thread of its own. Without a folder it keeps its data in memory. */
export function embeddedEngine(folder?: string): Engine {
  const worker = new Worker(join(root, 'sandbox/sql/embedded-worker.mjs'), {
    workerData: { folder, session: SESSION },
    execArgv: [],
  });
  const waiting: { resolve: (outcome: Outcome) => void; reject: (error: Error) => void }[] = [];
  let failure: Error | undefined;

  worker.on('message', (json: string) => {
    waiting.shift()?.resolve(JSON.parse(json) as Outcome);
    if (waiting.length === 0) worker.unref();
  });
  worker.on('error', (cause) => {
    failure = new Error(`The embedded SQL engine stopped: ${cause.message}`, { cause });
    for (const { reject } of waiting.splice(0)) reject(failure);
  });
  worker.unref();

  const send = (database: string | null, statement: string | null): Promise<Outcome> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      waiting.push({ resolve, reject });
      worker.ref();
      worker.postMessage({ database, statement });
    });

  return {
    run: send,
    release: () => Promise.resolve(),
    async close() {
      if (!failure) await send(null, null);
      failure = new Error('The embedded SQL engine is closed.');
      await worker.terminate();
    },
  };
}
