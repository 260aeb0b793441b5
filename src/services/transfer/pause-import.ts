import { hasCode, LensError } from '../../contract/errors';
import { DAY, MINUTE } from '../../contract/time';
import { hourlyBudget, SHARES, ShareSpent } from '../../jira/budget';
import { currentMeter } from '../../jira/rate-limiter';
import { keepShelf } from '../../storage/import-shelves';
import { retryTimeOf } from '../platform/invocation';

/** Up to here a part is simply tried: little is lost if the points run out within it. */
const FEW_KEYS = 100;
/** For the calls themselves, and for keys that must be traced. */
const POINTS_PER_KEY = 1.1;

/** A part that ran out of points halfway would have spent them for nothing. */
async function requirePoints(accountId: string, keys: number): Promise<void> {
  const most = (hourlyBudget() * SHARES.ownLargeCalls) / POINTS_PER_KEY;
  if (keys > most)
    throw new LensError(
      'LIMIT',
      `This site's Jira allowance lets one person import ${Math.floor(most).toLocaleString('en')} issues an hour. Split the file into smaller ones.`,
    );
  if ((await currentMeter().spentBy(accountId)) / POINTS_PER_KEY + keys > most) throw new ShareSpent();
}

/**
 * Each key costs a point, so a large import outlasts one person's share of an hour. The refusal then says when to go on,
 * and the parts that were staged are kept.
 */
export async function pausingForPoints<Out>(
  accountId: string,
  keys: number,
  stage: () => Promise<Out>,
): Promise<Out> {
  try {
    if (keys > FEW_KEYS) await requirePoints(accountId, keys);
    return await stage();
  } catch (error) {
    if (!hasCode(error, 'RATE_LIMITED')) throw error;
    await keepShelf(accountId, Date.now() + DAY);
    const ms = Math.max(MINUTE, retryTimeOf(error) - Date.now());
    throw new LensError(error.code, error.message, { wait: { ms } });
  }
}
