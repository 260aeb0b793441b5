import { type Span, syntaxOf, tokensOf } from './jql-tokens';

/** Any text as one JQL string literal. */
export const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`;

/** The words of `text` for a `~` search, without the characters that Jira's text search takes for operators. */
export const searchWords = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

export const unquoted = (literal: string): string =>
  literal.replace(/^["']|["']$/g, '').replace(/\\(.)/gs, '$1');

export function replaced(jql: string, replacements: readonly (Span & { text: string })[]): string {
  return replacements
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), jql);
}

export function splitOrderBy(jql: string): { where: string; orderBy: string } {
  const tokens = tokensOf(jql);
  const at = tokens.findIndex(
    (token, at) => syntaxOf(token) === 'order' && syntaxOf(tokens[at + 1]) === 'by',
  );
  // Cut at tokens, because trimming would break a word that ends in an escaped space.
  const textOf = (part: Span[]): string => jql.slice(part[0]?.start ?? 0, part.at(-1)?.end ?? 0);
  if (at < 0) return { where: textOf(tokens), orderBy: '' };
  return { where: textOf(tokens.slice(0, at)), orderBy: textOf(tokens.slice(at + 2)) };
}

/** Jira refuses a search with no condition. */
export const ANY_ISSUE = 'project is not EMPTY';

export const idIn = (issueIds: readonly string[]): string => `id in (${issueIds.join(',')})`;

export const unfinishedAmong = (where: string): string =>
  `${where && `(${where}) AND `}statusCategory != Done`;
