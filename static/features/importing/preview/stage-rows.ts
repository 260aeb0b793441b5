import type { Invoke } from '../../../../src/contract/calls';
import { MAX_ROWS_PER_IMPORT_PART } from '../../../../src/contract/limits';
import type { PortableRow, RowProblem } from '../../../../src/contract/transfer';

const MAX_PART_BYTES = 450_000;

export interface Staged {
  partIds: string[];
  /** Each `index` counts from the first row of the first part. */
  problems: RowProblem[];
}

function inParts(rows: readonly PortableRow[]): PortableRow[][] {
  const encoder = new TextEncoder();
  const parts: PortableRow[][] = [];
  let part: PortableRow[] = [];
  let bytes = Infinity;
  for (const row of rows) {
    const size = encoder.encode(JSON.stringify(row)).length + 1;
    if (bytes + size >= MAX_PART_BYTES || part.length === MAX_ROWS_PER_IMPORT_PART) {
      parts.push((part = []));
      bytes = 0;
    }
    part.push(row);
    bytes += size;
  }
  return parts;
}

/** Yields after each part. Given what it last yielded, it goes on from there. */
export async function* stageRows(
  invoke: Invoke,
  rows: readonly PortableRow[],
  from: Staged = { partIds: [], problems: [] },
): AsyncGenerator<Staged & { checked: number }> {
  let { partIds, problems } = from;
  let checked = 0;
  for (const [at, part] of inParts(rows).entries()) {
    const first = checked;
    checked += part.length;
    if (at < from.partIds.length) continue;
    const answer = await invoke('stageImport', { rows: part });
    partIds = [...partIds, answer.partId];
    problems = problems.concat(
      answer.problems.map(({ index, reason }) => ({ index: first + index, reason })),
    );
    yield { partIds, problems, checked };
  }
}
