/** Any text as one JQL string literal. */
export const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`;

/** The words of `text` for a `~` search, without the characters that Jira's text search takes for operators. */
export const searchWords = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\./gs;

/** The query with the inside of its strings blanked, at the same length, so that a pattern finds only its syntax. */
const syntaxOf = (jql: string): string => jql.replace(STRING, (text) => `"${'_'.repeat(text.length - 2)}"`);

export const unquoted = (literal: string): string =>
  literal.replace(/^["']|["']$/g, '').replace(/\\(.)/gs, '$1');

export interface Found {
  start: number;
  end: number;
  /** The text of the pattern's groups. */
  groups: string[];
}

/** The matches of a `dg` pattern outside the query's strings. */
export function findSyntax(jql: string, pattern: RegExp): Found[] {
  return [...syntaxOf(jql).matchAll(pattern)].map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    groups: (match.indices ?? []).slice(1).map((span) => (span ? jql.slice(...span) : '')),
  }));
}

export function replaced(jql: string, replacements: readonly (Found & { text: string })[]): string {
  return replacements.reduceRight(
    (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
    jql,
  );
}

export function splitOrderBy(jql: string): { where: string; orderBy: string } {
  const [found] = findSyntax(jql, /(?<![^\s)"])order\s+by\b/dgi);
  return { where: jql.slice(0, found?.start).trim(), orderBy: found ? jql.slice(found.end).trim() : '' };
}

/** Jira refuses a search with no condition. */
export const ANY_ISSUE = 'project is not EMPTY';

export const idIn = (issueIds: readonly string[]): string => `id in (${issueIds.join(',')})`;
