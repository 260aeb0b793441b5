import { publishGlobal, signRealtimeToken } from '@forge/realtime';
import type { Result } from '../../contract/calls';
import { HINT_GAP_MS } from '../../contract/limits';
import { MINUTE } from '../../contract/time';
import { together } from '../../core/batching/batches';
import { claimHinting } from '../../storage/runs';
import { readAudience } from '../../storage/watchers';
import { optional } from '../platform/error-reports';
import { paceFor } from './pace';
import { unlessFailed } from './realtime-errors';

/** Forge gives a token `any` shape; these are the parts that it documents. */
interface Signed {
  token: string | null;
  expiresAt: number | null;
}

const channelOf = (lensId: string): string => `lens-${lensId}`;

const sign = (lensId: string, permission: 'publish' | 'subscribe'): Promise<Signed> =>
  signRealtimeToken(channelOf(lensId), { lensId }, [permission]).then(unlessFailed);

/** Only the holder of a token with this lens's claims hears its channel, and no browser's token may publish. */
export async function watchLens(lensId: string): Promise<Result<'watchLens'>> {
  const { token = null, expiresAt } = (await optional('realtime', sign(lensId, 'subscribe'))) ?? {};
  return {
    channel: channelOf(lensId),
    token,
    expiresAt: expiresAt ? expiresAt * 1_000 : Date.now() + 5 * MINUTE,
  };
}

/**
 * Tells open browsers to ask again, and a crowd at what pace, as it may have grown since they last asked. They wait
 * `HINT_GAP_MS`, so hints in between can be skipped.
 */
export async function announceChange(lensId: string): Promise<void> {
  const announce = async (): Promise<void> => {
    if (!(await claimHinting(lensId, HINT_GAP_MS))) return;
    const [{ token }, audience] = await together([sign(lensId, 'publish'), readAudience(lensId)]);
    const everyMs = paceFor(audience);
    const hint = everyMs > 0 ? `changed:${everyMs}` : 'changed';
    if (token) await publishGlobal(channelOf(lensId), hint, { token }).then(unlessFailed);
  };
  await optional('realtime', announce());
}
