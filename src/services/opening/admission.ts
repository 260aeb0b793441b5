import { LensError } from '../../contract/errors';
import { pause } from '../../contract/time';
import { together } from '../../core/batching/batches';
import { claimTurn, countOpening, freeAmong, markTurn } from '../../storage/turns';
import { isBusy } from '../../storage/storage-errors';
import { optional, reportError } from '../platform/error-reports';

// Two hundred first calls at once would pass the site's SQL rate even at one statement each. So time is cut into
// turns, each a create-only KVS key, and a page opens its lens in the turn that it has won.

/** Five opens a second, of up to twenty statements each, leave a third of the site's rate to people's changes. */
const TURN_MS = 200;
/** Unused turns of the last second can still be had, so that a few people get in together. */
const SPARE_TURNS = 5;
/** These are so near that whoever wins one need not wait for it. */
const NEXT_TURNS = [1, 2];
/** A search looks at every so many turns first, and then at the ones before the first that is free. */
const STRIDE = 20;
const LOOKED_AT = 25;
/** The losers of the first race search at spread-out times, which keeps them within KVS's requests a second. */
const SPREAD_MS = 3_000;
/** A page that comes back later than this has lost its turn. */
const LATE_MS = 5_000;
/** An open takes about a second. Of the turns further back than this, every third is looked at. */
const SLOW_TURNS = 10;
const MOST_SLOW = 1;

export const currentTurn = (): number => Math.floor(Date.now() / TURN_MS);

const randomBelow = (end: number): number => Math.floor(Math.random() * end);
const series = (first: number, step: number): number[] =>
  Array.from({ length: LOOKED_AT }, (_, at) => first + at * step);

async function claimOneOf(turns: number[], tries: number): Promise<number | undefined> {
  for (let left = tries; left > 0; left--) {
    const [turn] = turns.splice(randomBelow(turns.length), 1);
    if (turn !== undefined && (await claimTurn(turn))) return turn;
  }
  return undefined;
}

async function searchTurn(ahead: number): Promise<number | undefined> {
  const earliest = (): number => currentTurn() + ahead;
  for (let attempt = 0; attempt < 3; attempt++) {
    const [near] = await freeAmong(series(earliest() + randomBelow(STRIDE), STRIDE));
    if (near === undefined) return undefined;
    const free = await freeAmong(series(Math.max(earliest(), near - STRIDE), 1));
    // A near turn is worth a race; far ahead, many are after the same few.
    const won = await claimOneOf(free.slice(0, near < earliest() + STRIDE ? 3 : 12), 2);
    if (won !== undefined) return won;
  }
  return undefined;
}

async function findTurn(held: number | undefined): Promise<number | undefined> {
  if (held !== undefined && Date.now() - held * TURN_MS < LATE_MS) {
    // Large lenses or slow storage can make opens pile up at the usual rate. Then the page queues again.
    const slow = await countOpening(series(currentTurn() - SLOW_TURNS, -3));
    return slow > MOST_SLOW ? searchTurn(SLOW_TURNS) : held;
  }
  // A page that reads a timeline takes several turns in a row, so one miss is no sign of a crowd.
  for (const ahead of [-randomBelow(SPARE_TURNS), ...NEXT_TURNS]) {
    const turn = currentTurn() + ahead;
    if (await claimTurn(turn)) return turn;
  }
  await pause(randomBelow(SPREAD_MS));
  return searchTurn(1 - SPARE_TURNS);
}

const busy = (ms: number, turn?: number): LensError =>
  new LensError('BUSY', 'Many people are opening lenses on this site right now.', { wait: { ms, turn } });

/** Gives the page's turn if that has come, and otherwise refuses with the time to come back. It runs no SQL. */
export async function admit(held: number | undefined): Promise<number> {
  const turn = await findTurn(held).catch(async (error: unknown) => {
    if (isBusy(error)) return undefined;
    // Turns only spread the load, so a fault in handing them out keeps nobody from a lens.
    await reportError('admission', error);
    return currentTurn();
  });
  if (turn === undefined) throw busy(2_000 + randomBelow(8_000));
  const ms = turn * TURN_MS - Date.now();
  if (ms > NEXT_TURNS.length * TURN_MS) throw busy(ms, turn);
  return turn;
}

/** Shows those who wait that an open is under way. Only pages that have had to wait pay for that. */
export async function whileOpening<Out>(turn: number, open: () => Promise<Out>): Promise<Out> {
  try {
    return (await together([open(), optional('admission', markTurn(turn, 'opening'))]))[0];
  } finally {
    await optional('admission', markTurn(turn, 'done'));
  }
}
