import { together } from '../../core/batching/batches';
import { bulkFetch } from '../../jira/fetch-issues';
import type { JiraIssue } from '../../jira/issue-records';
import { quoted } from '../../jira/jql-text';
import { BACKGROUND } from '../../jira/request';
import { searchPage } from '../../jira/search';

export const partsOfKey = (key: string): { project: string; number: number } => ({
  project: key.slice(0, key.lastIndexOf('-')),
  number: Number(key.slice(key.lastIndexOf('-') + 1)),
});

/** Conditions that each take one stretch between the cuts, and together every value. */
export const stretches = (field: string, cuts: readonly string[]): string[][] =>
  [...cuts, undefined].map((upTo, at) => [
    ...(at > 0 ? [`${field} > ${cuts[at - 1]}`] : []),
    ...(upTo ? [`${field} <= ${upTo}`] : []),
  ]);

/** The first and last of a condition's issues by a field. */
export async function endsOf(condition: string, field: 'key' | 'created'): Promise<JiraIssue[]> {
  const end = async (direction: string): Promise<JiraIssue[]> => {
    const jql = `${condition} ORDER BY ${field} ${direction}`;
    return (await searchPage(BACKGROUND, jql, { fields: ['created'], most: 1 })).issues;
  };
  return (await together([end('ASC'), end('DESC')])).flat();
}

const evenly = (low: number, high: number, parts: number): number[] => [
  ...new Set(
    Array.from({ length: parts - 1 }, (_, at) => Math.floor(low + ((at + 1) * (high - low)) / parts)),
  ),
];

/** JQL compares keys only within a project, and only with the key of an issue that exists. */
async function keyCuts(project: string, low: number, high: number, parts: number): Promise<string[]> {
  const wanted = new Set(evenly(low, high, parts).map((number) => `${project}-${number}`));
  return (await bulkFetch(BACKGROUND, [...wanted], ['created']))
    .map(({ key }) => key)
    .filter((key) => wanted.has(key))
    .sort((a, b) => partsOfKey(a).number - partsOfKey(b).number);
}

/**
 * Splits a condition into about `parts` ranges that can be searched side by side: by key if its issues are all of one
 * project, and otherwise by when they were created.
 */
export async function rangesOf(
  condition: string,
  keyEnds: readonly JiraIssue[],
  parts: number,
): Promise<string[][]> {
  const [low, high] = keyEnds.map(({ key }) => partsOfKey(key));
  if (!low || !high) return [[]];
  if (low.project === high.project) {
    const cuts = await keyCuts(low.project, low.number, high.number, parts);
    return stretches('key', cuts.map(quoted));
  }
  const [first = NaN, last = NaN] = (await endsOf(condition, 'created')).map(({ fields }) =>
    Date.parse(String(fields.created)),
  );
  // JQL takes a bare number for milliseconds, in no time zone.
  if (first < last) return stretches('created', evenly(first, last, parts).map(String));
  const [a, z] = [quoted(low.project), quoted(high.project)];
  return [[`project = ${a}`], [`project = ${z}`], [`project not in (${a},${z})`]];
}
