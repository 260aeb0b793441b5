import { InvocationError, InvocationErrorCode } from '@forge/events';

/** Returned, not thrown, this asks Forge to deliver the event again. */
export const retryLater = (seconds: number): InvocationError =>
  new InvocationError({
    retryAfter: Math.min(900, Math.ceil(seconds)),
    retryReason: InvocationErrorCode.FUNCTION_RETRY_REQUEST,
  });
