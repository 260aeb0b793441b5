import type { Payload, Result } from '../../contract/calls';
import { newId } from '../../contract/ids';
import type { Changed } from '../../contract/rows';
import * as operations from '../../core/tree/operations';
import type { Access } from '../access/permission-service';
import { changeRows, type RowChangeRequest, rowsOfPlace } from './change-rows';

async function change(access: Access, request: RowChangeRequest): Promise<Changed> {
  return { history: (await changeRows(access, request)).history };
}

export async function addFolder(access: Access, payload: Payload<'addFolder'>): Promise<Result<'addFolder'>> {
  const id = payload.rowId ?? newId();
  const { history, rowIds } = await changeRows(access, {
    label: 'add',
    requestId: payload.requestId,
    named: rowsOfPlace(payload),
    operate: (edit) =>
      operations.insertRows(edit, payload, [{ id, content: { kind: 'folder', name: payload.name } }]),
  });
  return { history, rowId: rowIds[0] ?? id };
}

export const renameFolder = (
  access: Access,
  { rowId, name, requestId }: Payload<'renameFolder'>,
): Promise<Changed> =>
  change(access, {
    label: 'rename',
    requestId,
    named: [rowId],
    operate: (edit) => operations.renameFolder(edit, rowId, name),
  });

export const arrangeRows = (access: Access, { moves, requestId }: Payload<'arrangeRows'>): Promise<Changed> =>
  change(access, {
    label: 'move',
    requestId,
    named: moves.flatMap((move) => [...move.rowIds, ...rowsOfPlace(move)]),
    operate: (edit) => moves.forEach((move) => operations.moveRows(edit, move)),
  });

export const removeRows = (
  access: Access,
  { rowIds, liftChildren, requestId }: Payload<'removeRows'>,
): Promise<Changed> =>
  change(access, {
    label: 'remove',
    requestId,
    named: rowIds,
    operate: (edit) => (liftChildren ? operations.removeAndLift : operations.removeSubtrees)(edit, rowIds),
  });
