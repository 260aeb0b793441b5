import type { Payload } from '../../contract/calls';
import { newId } from '../../contract/ids';
import type { AuditAction } from '../../contract/sharing';
import type { PortableView } from '../../contract/transfer';
import { insertRows, type NewRow } from '../../core/tree/operations';
import { audited } from '../../storage/audit-trail';
import { deletePurgedLens } from '../../storage/clean-up';
import { digest } from '../../storage/digest';
import { changeLensState, insertLens, type LensState, readLens, updateLensText } from '../../storage/lenses';
import { insertRun } from '../../storage/runs';
import type { Access } from '../access/permission-service';
import { announceChange } from '../live/live-updates';
import { findPeople } from '../people/people';
import { optional } from '../platform/error-reports';
import { requireRoomForLens } from '../quotas/allowances';
import { commitOwnChange } from '../rows/commit-change';
import { queueRun, reviveLens } from '../runs/run-requests';
import { adoptViews } from '../views/views';

/** A lens that starts with rows or views is a draft until they are all in, so nobody ever sees half of it. */
export async function createLens(
  accountId: string,
  { name, description = '', requestId }: Payload<'createLens'>,
  rows: NewRow[] = [],
  views: readonly PortableView[] = [],
  addPlan?: (lensId: string) => Promise<void>,
): Promise<string> {
  const id = requestId ? digest(accountId, requestId) : newId();
  await requireRoomForLens(accountId, id);
  const filled = rows.length + views.length > 0 || addPlan !== undefined;
  await insertLens({ id, name, description, ownerId: accountId, state: filled ? 'draft' : 'live' });
  await insertRun(id);
  const lens = filled ? await readLens(id) : undefined;
  if (lens?.state === 'draft') {
    await adoptViews(accountId, id, views);
    await addPlan?.(id);
    await commitOwnChange(lens, (edit) => insertRows(edit, {}, rows), id);
    await changeLensState(lens, 'live');
    await optional('run-request', queueRun(id));
  }
  await optional('people', findPeople([accountId], accountId));
  return id;
}

export async function updateLens({ lens }: Access, text: Payload<'updateLens'>): Promise<void> {
  await updateLensText(lens.id, text);
  await announceChange(lens.id);
}

const shelve = ({ lens, accountId }: Access, action: AuditAction, state: LensState): Promise<void> =>
  audited([{ actorId: accountId, action, lens }], () => changeLensState(lens, state));

export const trashLens = (access: Access): Promise<void> => shelve(access, 'delete', 'trashed');

export async function restoreLens(access: Access): Promise<void> {
  await shelve(access, 'restore', 'live');
  // Changes in Jira pass a lens in the trash by.
  await optional('run-request', reviveLens(access.lens.id));
}

export async function purgeLens(access: Access): Promise<void> {
  await shelve(access, 'purge', 'purged');
  await optional('purge', deletePurgedLens(access.lens.id));
}
