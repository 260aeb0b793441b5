import type { Payload, Result } from '../../contract/calls';
import { hasCode, LensError } from '../../contract/errors';
import { newId } from '../../contract/ids';
import { MAX_GENERATORS, MAX_ROWS } from '../../contract/limits';
import type { PortableRow, RowProblem } from '../../contract/transfer';
import { mapLimited } from '../../core/batching/batches';
import { insertRows, type NewRow } from '../../core/tree/operations';
import type { RowContent } from '../../core/tree/placed-tree';
import { tooManyRows } from '../../core/tree/tree-edit';
import { readBlob, writeBlob } from '../../storage/blobs';
import { shelfOf } from '../../storage/import-shelves';
import type { Access } from '../access/permission-service';
import { makeGenerator } from '../generating/edit-generators';
import { createLens } from '../lenses/lens-lifecycle';
import { requireRoomToStage } from '../quotas/allowances';
import { lookUpKeys } from '../rows/add-issues';
import { changeRows, rowsOfPlace } from '../rows/change-rows';
import { pausingForPoints } from './pause-import';

/** A checked row. Without content it is left out, and its children take its place. */
interface StagedRow {
  depth: number;
  content?: RowContent;
}

const KEY_OR_ID = /^(?:[A-Z][A-Z0-9_]*-)?[1-9]\d{0,14}$/;

const keyOf = (row: { key: string }): string => row.key.trim().toUpperCase();

export async function stageImport(
  accountId: string,
  rows: readonly PortableRow[],
): Promise<Result<'stageImport'>> {
  if (rows.filter((row) => 'generator' in row).length > MAX_GENERATORS)
    throw new LensError('LIMIT', `A lens can have at most ${MAX_GENERATORS} generators.`);
  await requireRoomToStage(shelfOf(accountId));
  const keys = new Set(rows.flatMap((row) => ('key' in row && KEY_OR_ID.test(keyOf(row)) ? keyOf(row) : [])));
  return pausingForPoints(accountId, keys.size, () => stage(accountId, rows, [...keys]));
}

async function stage(
  accountId: string,
  rows: readonly PortableRow[],
  keys: string[],
): Promise<Result<'stageImport'>> {
  const { found, whyNot } = await lookUpKeys(accountId, keys);
  const contentOf = async (row: PortableRow): Promise<RowContent | string> => {
    if ('folder' in row) return { kind: 'folder', name: row.folder };
    if ('key' in row) {
      const issue = found.get(keyOf(row));
      return issue ? { kind: 'issue', issueId: issue.id } : whyNot(keyOf(row));
    }
    try {
      return {
        kind: 'generator',
        generator: { ...(await makeGenerator(accountId, row.generator)), paused: row.paused ?? false },
      };
    } catch (error) {
      if (hasCode(error, 'INVALID')) return error.message;
      throw error;
    }
  };
  const contents = await mapLimited(rows, 4, contentOf);
  const problems = contents.flatMap((reason, index): RowProblem[] =>
    typeof reason === 'string' ? [{ index, reason }] : [],
  );
  const staged = contents.map((content, at): StagedRow => ({
    depth: rows[at]?.depth ?? 0,
    content: typeof content === 'string' ? undefined : content,
  }));
  return { partId: await writeBlob(shelfOf(accountId), staged), problems };
}

async function readStaged(
  accountId: string,
  partIds: readonly string[],
): Promise<{ rows: NewRow[]; count: number }> {
  const parts = await mapLimited(partIds, 4, (id) => readBlob<StagedRow[]>(shelfOf(accountId), id));
  if (parts.includes(undefined))
    throw new LensError('EXPIRED', 'This import has expired. Choose the file again.');
  const rows: NewRow[] = [];
  const levels = [rows];
  let count = 0;
  for (const [at, { depth, content }] of parts.flatMap((part) => part ?? []).entries()) {
    const siblings = levels[depth];
    if (!siblings)
      throw new LensError('INVALID', `Row ${at + 1} is more than one level below the row before it.`);
    const children = content && content.kind !== 'generator' ? [] : siblings;
    if (content) siblings.push({ id: newId(), content, children: children === siblings ? [] : children });
    if (content && ++count > MAX_ROWS) throw tooManyRows();
    levels.splice(depth + 1, Infinity, children);
  }
  return { rows, count };
}

export async function importRows(
  access: Access,
  payload: Payload<'importRows'>,
): Promise<Result<'importRows'>> {
  const { rows, count } = await readStaged(access.accountId, payload.partIds);
  if (count === 0) throw new LensError('INVALID', 'None of the rows can be imported.');
  const { history } = await changeRows(access, {
    label: 'import',
    requestId: payload.requestId,
    named: rowsOfPlace(payload),
    operate: (edit) => insertRows(edit, payload, rows),
  });
  return { history, count };
}

export async function importLens(
  accountId: string,
  { partIds, views, ...lens }: Payload<'importLens'>,
): Promise<string> {
  return createLens(accountId, lens, (await readStaged(accountId, partIds)).rows, views);
}
