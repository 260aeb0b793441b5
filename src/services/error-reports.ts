import { LensError } from '../contract/errors';
import { codeOf, errnoOf } from '../storage/storage-errors';

/** Records a fault by type, code and stack frames alone: a message may quote SQL, JQL or an issue. */
export function reportError(where: string, error: unknown): Promise<void> {
  const type = error instanceof Error ? error.name : typeof error;
  const stack = error instanceof Error ? (error.stack ?? '').replace(error.message, '') : '';
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
  console.error(
    JSON.stringify({ where, type, code: codeOf(error), errno: errnoOf(error), frames: frames.slice(0, 12) }),
  );
  return Promise.resolve();
}

/** For work whose failure must not fail the call, because it only saves time or someone else will redo it. */
export async function optional<Out>(where: string, work: Promise<Out>): Promise<Out | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof LensError)) await reportError(where, error);
    return undefined;
  }
}

/** Says only that an event was ignored: its content may quote an issue. */
export function reportMalformed(where: string): void {
  console.warn(JSON.stringify({ where, code: 'INVALID', message: 'Ignored a malformed event.' }));
}
