import type { HistoryEntry, NamedRow } from '../../contract/history';
import { mapLimited } from '../../core/batching/batches';
import { issueIdsIn, type PlacedRow, type PlacedTree } from '../../core/tree/placed-tree';
import { withAncestors } from '../../core/tree/sight';
import { readVisible } from '../access/visible-issues';
import { readableGenerator } from '../generating/read-generators';
import { findPeople } from '../people/people';
import { optional } from '../platform/error-reports';
import type { PrunedEntry } from './prune-entries';

const ROWS_NAMED = 3;
const QUERY_CHARS = 300;

function rowsToName({ seen }: PrunedEntry): PlacedRow[] {
  const tops = seen.filter(({ isTop }) => isTop);
  return (tops.length > 0 ? tops : seen).slice(0, ROWS_NAMED).map(({ row }) => row);
}

async function queryOf(accountId: string, { content }: PlacedRow): Promise<string | undefined> {
  if (content.kind !== 'generator') return undefined;
  const config = (await optional('history', readableGenerator(accountId, content.generator)))?.config;
  const letters = config && 'jql' in config ? [...config.jql] : [];
  if (letters.length === 0) return undefined;
  return letters.slice(0, QUERY_CHARS).join('') + (letters.length > QUERY_CHARS ? '…' : '');
}

/** Puts names to pruned entries. Keys and summaries are today's, as the log holds none. */
export async function nameEntries(
  accountId: string,
  tree: PlacedTree,
  entries: readonly PrunedEntry[],
): Promise<HistoryEntry[]> {
  const rows = entries.flatMap(rowsToName);
  const parents = withAncestors(
    tree,
    entries.map((entry) => rowsToName(entry)[0]?.parentId),
  );
  const { issues, failure } = await readVisible(accountId, issueIdsIn([...rows, ...parents]));
  if (failure) throw failure;
  const byId = new Map(issues.map((issue) => [issue.id, issue]));
  const queries = new Map(
    await mapLimited(rows, 4, async (row) => [row, await queryOf(accountId, row)] as const),
  );
  const people = await findPeople(
    entries.flatMap((entry) => entry.accountId ?? []),
    accountId,
  );

  const named = (row: PlacedRow): NamedRow | undefined => {
    const { content } = row;
    if (content.kind === 'folder') return content;
    if (content.kind === 'generator')
      return { kind: 'generator', type: content.generator.config.type, query: queries.get(row) };
    const issue = byId.get(content.issueId);
    const summary = issue?.fields.summary;
    return issue && { kind: 'issue', key: issue.key, summary: typeof summary === 'string' ? summary : '' };
  };
  return entries.map((entry) => {
    const own = rowsToName(entry);
    const lineage = tree.lineage(own[0]?.parentId ?? null).map(named);
    const former = entry.action === 'rename' ? entry.seen[0]?.change.before?.content : undefined;
    return {
      id: entry.requestId,
      at: entry.at,
      actor: entry.accountId === null ? null : people(entry.accountId),
      action: entry.action,
      by: entry.kind === 'undo' || entry.kind === 'redo' ? entry.kind : null,
      rows: own.flatMap((row) => named(row) ?? []),
      count: entry.seen.length,
      parent: lineage.includes(undefined) ? null : (lineage[0] ?? null),
      formerName: former?.kind === 'folder' ? former.name : null,
      restorable: entry.restorable,
    };
  });
}
