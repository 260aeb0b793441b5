import type { CallName, Invoke, Payload, Result } from '../../src/contract/calls';
import { type Envelope, LensError, unwrap } from '../../src/contract/errors';

/** Forge refuses a request of 500 KB, and adds a little of its own to the payload. */
const MAX_PAYLOAD_BYTES = 495_000;

/** Forge's own `invoke`: it gives a resolver's envelope, and rejects if there is none. */
export type CallResolver = <Name extends CallName>(
  name: Name,
  payload: Payload<Name>,
) => Promise<Envelope<Result<Name>>>;

/** A call without an answer may still have landed, so the message never says that nothing changed. */
function unanswered(cause: unknown, online: boolean): LensError {
  if (cause instanceof Error && /rate.?limit|too many requests/i.test(cause.message)) {
    return new LensError('RATE_LIMITED', 'Lens is getting too many requests. Wait a minute and try again.');
  }
  const message = online
    ? 'Lens got no answer from Atlassian. Check your connection and try again.'
    : 'You are offline. Reconnect and try again.';
  return new LensError('DISCONNECTED', message, { cause });
}

/** Gives a resolver's data, and throws only `LensError`. */
export const invokeThrough =
  (callResolver: CallResolver, isOnline: () => boolean): Invoke =>
  async (name, payload) => {
    if (new Blob([JSON.stringify(payload)]).size > MAX_PAYLOAD_BYTES) {
      throw new LensError('LIMIT', 'That is too much to send at once. Do it in smaller parts.');
    }
    const envelope = await callResolver(name, payload).catch((cause: unknown) => {
      throw unanswered(cause, isOnline());
    });
    return unwrap(envelope);
  };
