import type { Payload, Result } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import type { PortableRow } from '../../contract/transfer';
import { mapLimited } from '../../core/batching/batches';
import { countFitting, jsonBytes } from '../../core/batching/bytes';
import { issueIdsIn, type PlacedRow } from '../../core/tree/placed-tree';
import { digest } from '../../storage/digest';
import { StoredTree } from '../../storage/tree-store';
import { filterVisible } from '../access/browse-filter';
import type { Access } from '../access/permission-service';
import { isWithheld, readableGenerator } from '../generating/read-generators';
import { readIssuePage } from '../issues/issue-pages';
import { EXPORT_BYTES, viewsToExport } from './export-views';

const ROWS_PER_ANSWER = 4_000;

const changedMeanwhile = (): LensError =>
  new LensError('CONFLICT', 'The lens changed while it was being exported. Export it again.');

export async function exportLens(
  access: Access,
  { next }: Payload<'exportLens'>,
): Promise<Result<'exportLens'>> {
  const { lens, accountId } = access;
  const openedAt = Date.now();
  const { tree } = await StoredTree.read(lens);
  const { visible, failure } = await filterVisible(accountId, issueIdsIn(tree.descendants(null)));
  if (failure) throw failure;
  const seen: { row: PlacedRow; depth: number }[] = [];
  tree.walk(
    null,
    (row, depth) =>
      (row.content.kind !== 'issue' || visible.has(row.content.issueId)) && seen.push({ row, depth }) > 0,
  );

  const state = digest(seen.map(({ row, depth }) => [row.id, depth]));
  const [offset = '0', expected = state, viewPlace] = next?.split(':') ?? [];
  if (expected !== state) throw changedMeanwhile();
  const carried =
    next && !viewPlace ? { views: [], rest: undefined } : await viewsToExport(access, viewPlace);
  if (!carried) throw changedMeanwhile();
  const slice = seen.slice(Number(offset), Number(offset) + ROWS_PER_ANSWER);
  const { issues } = await readIssuePage(accountId, issueIdsIn(slice.map(({ row }) => row)), { openedAt });
  const keys = new Map(issues.map(({ id, key }) => [id, key]));
  const portable = await mapLimited(slice, 4, async ({ row: { content }, depth }): Promise<PortableRow[]> => {
    if (content.kind === 'folder') return [{ depth, folder: content.name }];
    if (content.kind === 'issue') {
      const key = keys.get(content.issueId);
      if (!key) throw changedMeanwhile();
      return [{ depth, key }];
    }
    const view = await readableGenerator(accountId, content.generator);
    return isWithheld(view) ? [] : [{ depth, generator: view.config, ...(view.paused && { paused: true }) }];
  });
  const count = countFitting(portable, EXPORT_BYTES - jsonBytes(carried.views));
  const [rows, end] = [portable.slice(0, count).flat(), Number(offset) + count];
  return {
    file: {
      format: 'lens',
      version: 1,
      name: lens.name,
      description: lens.description,
      views: carried.views,
      rows,
    },
    next: carried.rest || end < seen.length ? [end, state, carried.rest ?? []].flat().join(':') : null,
    withheld: count - rows.length,
  };
}
