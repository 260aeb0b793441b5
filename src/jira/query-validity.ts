import { route } from '@forge/api';
import { mapLimited } from '../core/batching/batches';
import { failedWith } from './jira-error';
import { ANY_ISSUE } from './jql-text';
import { clausesIn } from './jql-tokens';
import { BACKGROUND, callJira } from './request';
import { countIssues } from './search';

const CHARS_PER_PARSE = 60_000;
const QUERIES_PER_PARSE = 50;
const ISSUE_FIELD = /^(id|key|(issue|workitem)(key|link)?|parent|parentepic|(epic|parent) link)$/;

function batchesOf(jqls: readonly string[]): string[][] {
  const batches: string[][] = [];
  let chars = Infinity;
  for (const jql of jqls) {
    const full = chars + jql.length > CHARS_PER_PARSE || batches.at(-1)?.length === QUERIES_PER_PARSE;
    if (full) batches.push([]);
    chars = (full ? 0 : chars) + jql.length;
    batches.at(-1)?.push(jql);
  }
  return batches;
}

/**
 * By query, what Jira's strict parser holds against it when the app asks. Only this tells: a search for an unknown
 * group, field or project finds nothing, without an error.
 */
export async function findProblems(jqls: readonly string[]): Promise<Map<string, string[]>> {
  const problems = new Map<string, string[]>();
  await mapLimited(batchesOf([...new Set(jqls)]), 2, async (batch) => {
    const { queries } = await callJira<{
      queries: { errors?: string[]; warnings?: string[]; structure?: object }[];
    }>(BACKGROUND, {
      method: 'POST',
      path: route`/rest/api/3/jql/parse?validation=strict`,
      body: { queries: batch },
    });
    for (const [at, jql] of batch.entries()) {
      const { errors = [], warnings = [], structure } = queries[at] ?? {};
      if (errors.length > 0 || !structure) problems.set(jql, [...errors, ...warnings]);
    }
  });
  return problems;
}

/** The keys and numbers in a message. Its words are in the site's language, and cannot be relied on. */
export const namesIn = (message: string): string[] => message.toUpperCase().match(/(\w+-)?\d+/g) ?? [];

/**
 * Whether the only problems are issues that the query names and that are gone, and Jira's search passes over those. The
 * search that asks matches every issue, so the answer says nothing about what the query matches.
 */
export async function isHarmless(where: string, problems: readonly string[]): Promise<boolean> {
  const named = new Set(
    clausesIn(where)
      .filter(({ field }) => ISSUE_FIELD.test(field))
      .flatMap(({ values, calls }) => [...values, ...calls.flatMap(({ args }) => args)])
      .map(({ value }) => value.toUpperCase()),
  );
  if (problems.length === 0 || !problems.every((text) => namesIn(text).some((name) => named.has(name))))
    return false;
  try {
    return (await countIssues(BACKGROUND, `(${where}) OR ${ANY_ISSUE}`)) > 0;
  } catch (error) {
    if (failedWith(error, 'rejected')) return false;
    throw error;
  }
}
