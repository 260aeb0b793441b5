import { route } from '@forge/api';
import type { JqlVocabulary, LinkType } from '../contract/generators';
import { chunks, mapLimited } from '../core/batching/batches';
import { affordable } from './rate-limiter';
import { type Caller, callJira } from './request';

/** Jira states no caps for `jql/match`; these are the ones that it is known to take. */
const IDS_PER_MATCH = 1_000;
const QUERIES_PER_MATCH = 10;

export interface ParsedJql {
  errors?: string[];
  warnings?: string[];
  structure?: { orderBy?: { fields: { field: { name: string }; direction?: 'asc' | 'desc' }[] } };
}

/** Judged as the caller: a project or issue that they cannot see is an error. */
export async function parseJql(caller: Caller, jql: string): Promise<ParsedJql> {
  const path = route`/rest/api/3/jql/parse?validation=strict`;
  const { queries } = await callJira<{ queries: ParsedJql[] }>(caller, {
    method: 'POST',
    path,
    body: { queries: [jql] },
  });
  const [parsed = {}] = queries;
  if (parsed.errors?.length || parsed.structure) return parsed;
  // Jira may only warn of an unknown or hidden project. That it gives no structure is then the sign of refusal.
  return { errors: parsed.warnings?.length ? parsed.warnings : ['Jira could not check this query.'] };
}

/** For each query, those of `issueIds` that match it; `undefined` for one that Jira refuses. */
export async function matchJql(
  caller: Caller,
  jqls: readonly string[],
  issueIds: readonly string[],
): Promise<Map<string, Set<string> | undefined>> {
  const matched = new Map<string, Set<string> | undefined>(jqls.map((jql) => [jql, new Set()]));
  const calls = chunks([...matched.keys()], QUERIES_PER_MATCH).flatMap((queries) =>
    chunks(issueIds, affordable(IDS_PER_MATCH)).map((ids) => ({ queries, ids })),
  );
  await mapLimited(calls, 4, async ({ queries, ids }) => {
    const { matches } = await callJira<{ matches: { errors?: string[]; matchedIssues?: number[] }[] }>(
      caller,
      {
        method: 'POST',
        path: route`/rest/api/3/jql/match`,
        body: { jqls: queries, issueIds: ids.map(Number) },
        objects: ids.length,
      },
    );
    queries.forEach((jql, at) => {
      if (matches[at]?.errors?.length) matched.set(jql, undefined);
      for (const id of matches[at]?.matchedIssues ?? []) matched.get(jql)?.add(String(id));
    });
  });
  return matched;
}

export async function fetchVocabulary(caller: Caller): Promise<JqlVocabulary> {
  const answer = await callJira<{
    visibleFieldNames?: JqlVocabulary['fields'];
    visibleFunctionNames?: JqlVocabulary['functions'];
  }>(caller, {
    path: route`/rest/api/3/jql/autocompletedata`,
  });
  return { fields: answer.visibleFieldNames ?? [], functions: answer.visibleFunctionNames ?? [] };
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

export async function fetchSuggestions(
  caller: Caller,
  field: string,
  typed: string,
): Promise<{ value: string; displayName: string }[]> {
  const { results = [] } = await callJira<{ results?: { value: string; displayName: string }[] }>(caller, {
    path: route`/rest/api/3/jql/autocompletedata/suggestions?fieldName=${field}&fieldValue=${typed}`,
  });
  // Jira answers in HTML, with what was typed in bold.
  const plain = (html: string): string =>
    html
      .replace(/<\/?(b|strong)>/g, '')
      .replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name] ?? '');
  return results.map(({ value, displayName }) => ({ value, displayName: plain(displayName) }));
}

export async function fetchLinkTypes(caller: Caller): Promise<LinkType[]> {
  const { issueLinkTypes = [] } = await callJira<{ issueLinkTypes?: LinkType[] }>(caller, {
    path: route`/rest/api/3/issueLinkType`,
  });
  return issueLinkTypes.map(({ id, name, outward, inward }) => ({ id, name, outward, inward }));
}
