import { chunks, mapLimited } from '../core/batching/batches';
import { bulkFetch, issuesPerFetch } from './fetch-issues';
import type { Caller } from './request';

interface Named {
  id: string;
  key: string;
}

const CALLS_AT_ONCE = 8;

/** The issues that the caller can read among these ids and keys. */
export async function identifyIssues(caller: Caller, names: readonly string[]): Promise<Named[]> {
  const slices = chunks(names, issuesPerFetch());
  return (await mapLimited(slices, 2, (slice) => bulkFetch(caller, slice, ['summary']))).flat();
}

/** For each issue, the groups that hold one of its keys. */
async function groupsByIssue(caller: Caller, groups: readonly string[][]): Promise<Map<string, string[][]>> {
  const answers = await mapLimited(groups, CALLS_AT_ONCE, (keys) => identifyIssues(caller, keys));
  const found = new Map<string, string[][]>();
  groups.forEach((keys, at) => {
    for (const { id } of answers[at] ?? []) found.set(id, [...(found.get(id) ?? []), keys]);
  });
  return found;
}

/**
 * The issue's id for each former key. The keys are laid out in a square and asked for by row and by column: an issue's
 * key is where its row and column cross. So 1,000 keys take 64 calls, not 1,000.
 */
async function traceKeys(
  caller: Caller,
  keys: readonly string[],
  width: number,
): Promise<[string, string][]> {
  const inRows = await groupsByIssue(caller, chunks(keys, width));
  if (width === 1)
    return [...inRows].flatMap(([id, rows]) => rows.flat().map((key): [string, string] => [key, id]));
  const columns = Array.from({ length: width }, (_, column) => keys.filter((_, at) => at % width === column));
  const inColumns = await groupsByIssue(caller, columns);
  const traced: [string, string][] = [];
  const doubtful = new Set<string>();
  for (const [id, rows] of inRows) {
    const own = inColumns.get(id) ?? [];
    for (const key of rows.flat().filter((key) => own.some((column) => column.includes(key)))) {
      // An issue that was asked for by several keys has more crossings than keys.
      if (rows.length > 1 && own.length > 1) doubtful.add(key);
      else traced.push([key, id]);
    }
  }
  return [...traced, ...(await traceKeys(caller, [...doubtful], 1))];
}

/**
 * Pairs the ids and upper-case keys that were asked for with the issues that Jira gave. It gives each issue once, in an
 * order of its own, and a moved one under its new key, without saying which key led to it.
 */
export async function matchKeys<Issue extends Named>(
  caller: Caller,
  asked: readonly string[],
  issues: readonly Issue[],
): Promise<Map<string, Issue>> {
  const byName = new Map(issues.flatMap((issue) => [issue.id, issue.key].map((name) => [name, issue])));
  const rest = asked.filter((name) => !byName.has(name) && name.includes('-'));
  if (rest.length > 0 && issues.length > 0) {
    const names = new Set(asked);
    const anyMoved =
      issues.some(({ id, key }) => !names.has(id) && !names.has(key)) ||
      (await identifyIssues(caller, rest)).length > 0;
    const width = rest.length > 4 ? Math.ceil(Math.sqrt(rest.length)) : 1;
    for (const [key, id] of anyMoved ? await traceKeys(caller, rest, width) : []) {
      const issue = byName.get(id);
      if (issue) byName.set(key, issue);
    }
  }
  return new Map(
    asked.flatMap((name) => {
      const issue = byName.get(name);
      return issue ? [[name, issue]] : [];
    }),
  );
}
