import { LensError, type Refusal } from '../../src/contract/errors';
import { planDrop } from '../../src/core/dropping/plan-drop';
import { isDerivedId } from '../../src/core/outline/derived-id';
import type { Outline, OutlineNode } from '../../src/core/outline/nodes';
import type { Target } from '../../src/core/outline/targets';
import { asError } from '../../static/client/drop-step';
import { type LensClient, sceneOf } from '../../static/client/lens-client';
import type { Installation } from '../host/installation';
import { asRefusal, connect, shownBy } from './connect';

export interface DropRequest {
  as: string;
  lensId: string;
  viewId?: string;
  rowIds: string[];
  parentId?: string | null;
  beforeId?: string | null;
  copy?: boolean;
  thenUndo?: boolean;
}

export interface Dropped {
  changes: number;
  /** Present if Jira refused some of the rows, and took others. */
  failures?: (Refusal & { key: string })[];
  /** What the page would have said of an undo that left something as it was. */
  notUndone?: string;
}

function rowIn(outline: Outline, id: string): OutlineNode {
  const node = outline.find(id);
  if (node) return node;
  throw new LensError('NOT_FOUND', 'That row is not in this lens. Someone may have removed it.');
}

/** Where the mouse would be let go: above a row, or else below the parent's last one. */
function targetOf(outline: Outline, { rowIds, parentId = null, beforeId }: DropRequest): Target {
  const parent = parentId === null ? undefined : rowIn(outline, parentId);
  if (beforeId) {
    const node = rowIn(outline, beforeId);
    if (node.parent !== parent) throw new LensError('INVALID', '"beforeId" must be a row under "parentId".');
    return { side: 'before', node };
  }
  const level = parent?.children ?? outline.nodes[0]?.siblings ?? [];
  // Hand-placed rows may follow the generated ones, and those can go no further than their own end.
  const last = rowIds.every(isDerivedId) ? level.findLast(({ row }) => row.generated) : level.at(-1);
  if (last?.row.kind === 'issue') return { side: 'after', node: last };
  return parent ? { side: 'into', node: parent } : { side: 'end' };
}

async function drop(client: LensClient, request: DropRequest): Promise<Dropped> {
  const shown = shownBy(client);
  if (!shown.loaded.lens.can.edit) throw new LensError('FORBIDDEN', 'You can only view this lens.');
  const nodes = [...new Set(request.rowIds)]
    .map((id) => rowIn(shown.outline, id))
    .sort((a, b) => a.at - b.at);
  const plan = planDrop(sceneOf(shown), {
    nodes,
    target: targetOf(shown.outline, request),
    copy: request.copy,
  });
  if (plan.kind === 'refused') throw new LensError('INVALID', `${plan.reason}.`);
  if (plan.kind === 'nothing') return { changes: 0 };
  if (plan.kind === 'rows') {
    await client.sync.change({ type: 'move', moves: [plan.move] });
    return { changes: plan.move.rowIds.length };
  }
  const { changes, failures } = await client.drop(plan, { name: 'move', what: 'the move' });
  if (failures.length === 0) return { changes };
  if (changes === 0) throw asError(failures);
  return { changes, failures: failures.map(({ issue, error, code }) => ({ key: issue.key, error, code })) };
}

/** Drags rows as the page does, and confirms the preview as it stands. */
export async function dropRows(site: Installation, request: DropRequest): Promise<Dropped | Refusal> {
  const { client, errors } = connect(site, request.as, request.lensId);
  try {
    await client.open(request.viewId);
    const dropped = await drop(client, request);
    if (request.thenUndo && dropped.changes > 0) await client.undoing.step('undo');
    return errors.length > 0 ? { ...dropped, notUndone: asRefusal(errors[0]).error } : dropped;
  } catch (error) {
    return asRefusal(error);
  } finally {
    // No call of the page's may outlive the answer.
    await client.sync.catchUp();
    client.close();
  }
}
