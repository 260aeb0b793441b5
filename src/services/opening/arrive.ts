import type { Payload } from '../../contract/calls';
import { readHead } from '../../storage/lens-head';
import { givingWay } from '../../storage/storage-errors';
import { type Access, authorise } from '../access/permission-service';
import { gateOf, onCurrentSchema } from '../platform/set-up';
import { admit, currentTurn } from './admission';
import type { Visit } from './answers';
import { type Cursor, grantsOf, LANDING_MS, unseal } from './cursor';

/** How long a page goes by what it was told of its groups, its roles and a stalled sync. KVS reads are counted too. */
const LOOK_AGAIN_MS = 30_000;

export interface Opener extends Visit {
  turn: number;
}

export interface Follower extends Visit {
  /** Absent if it is not one that this page was given. */
  cursor?: Cursor;
  /** This call reads again what the cursor holds from KVS. */
  looking: boolean;
}

export async function arriveToOpen(
  accountId: string,
  { lensId, queue, follow, since }: Payload<'openLens'>,
): Promise<Opener> {
  const turn = queue ? await admit(queue.turn) : currentTurn();
  const accessSince = follow && Date.now() - LANDING_MS;
  const planSince = follow && since && since - LANDING_MS;
  const head = await onCurrentSchema(() =>
    readHead({ lensId, accountId, withExpansion: true, accessSince, planSince }),
  );
  return { access: await authorise(head.found, accountId, 'view'), head, turn };
}

/** Reading a plan or a baseline costs about as much as opening the lens, so a page takes a turn for that too. */
export async function arriveToPlan(
  accountId: string,
  { lensId, queue }: Payload<'getPlan'>,
): Promise<{ access: Access }> {
  if (queue) await admit(queue.turn);
  return { access: await authorise(await gateOf(lensId, accountId), accountId, 'view') };
}

/** The grants are read afresh here too, so a revoke takes effect on the next call. */
export async function arriveToFollow(
  accountId: string,
  { lensId, since, shown, cursor: sealed }: Payload<'followLens'>,
): Promise<Follower> {
  const from = since - LANDING_MS;
  const head = await givingWay(() =>
    onCurrentSchema(() =>
      readHead({ lensId, accountId, changedSince: from, accessSince: from, planSince: from }),
    ),
  );
  const { found } = head;
  const cursor = found && unseal(found.lens, sealed, { accountId, since, shown });
  const isSame = found?.lens.state === 'live' && cursor?.grants === grantsOf(found);
  if (isSame && head.at - cursor.lookedAt < LOOK_AGAIN_MS)
    return { access: { accountId, lens: found.lens, level: cursor.level }, head, cursor, looking: false };
  return { access: await authorise(found, accountId, 'view'), head, cursor, looking: true };
}
