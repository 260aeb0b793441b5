import { LensError } from '../../contract/errors';
import { codeOf, errnoOf } from '../../storage/storage-errors';
import { type Fault, sendToSentry } from './sentry';

const FRAMES_KEPT = 15;
const FRAME = /^\s+at (?:(?:async |new )?([\w$.<> [\]]+) \()?(?:.*[\\/])?([\w.:-]+?):(\d+):(\d+)\)?$/;

const constant = (text: unknown): string | undefined =>
  typeof text === 'string' && /^\w{1,60}$/.test(text) ? text : undefined;

/** Only what the code itself defines. A message may quote SQL, JQL or an issue, so none is ever kept. */
function faultOf(where: string, error: unknown): Fault {
  const lines =
    error instanceof Error ? (error.stack ?? '').split('\n').slice(error.message.split('\n').length) : [];
  const frames = lines.flatMap((line) => {
    const [, name, filename, lineno, colno] = FRAME.exec(line) ?? [];
    return filename ? { function: name, filename, lineno: Number(lineno), colno: Number(colno) } : [];
  });
  return {
    where,
    type: constant(error instanceof Error ? error.name : typeof error) ?? 'Error',
    code: [constant(codeOf(error)), errnoOf(error)].filter(Boolean).join(':') || 'INTERNAL',
    frames: frames.slice(0, FRAMES_KEPT),
  };
}

/** Logs a fault and sends it to Sentry. A refusal is no fault, unless a failure of the platform caused it. */
export async function reportError(where: string, error: unknown): Promise<void> {
  if (error instanceof LensError && error.cause === undefined) return;
  const fault = faultOf(where, error);
  console.error(JSON.stringify(fault));
  await sendToSentry(fault);
}

/** For work whose failure must not fail the call, because it only saves time or someone else will redo it. */
export async function optional<Out>(where: string, work: Promise<Out>): Promise<Out | undefined> {
  try {
    return await work;
  } catch (error) {
    await reportError(where, error);
    return undefined;
  }
}

/** Says only that an event was ignored: its content may quote an issue. */
export function reportMalformed(where: string): void {
  console.warn(JSON.stringify({ where, code: 'INVALID', message: 'Ignored a malformed event.' }));
}
