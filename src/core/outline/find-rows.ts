import { indexAtOrBefore, type OutlineNode } from './nodes';
import { type Issues, textOf } from './titles';

/** Matches the query as plain text in any letter case; nothing for a blank query. */
export function findPattern(query: string): RegExp | undefined {
  const words = query.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return words === '' ? undefined : new RegExp(`(${words.replace(/\s+/g, '\\s+')})`, 'iu');
}

/** Rows whose key, summary or name matches, open to view or not, in outline order. */
export function findRows(nodes: readonly OutlineNode[], issues: Issues, pattern: RegExp): OutlineNode[] {
  return nodes.filter(({ row }) => {
    const { key = '', title = '' } = textOf(row, issues);
    return pattern.test(key) || pattern.test(title);
  });
}

/** The match after or before a row, going round at the ends. */
export function nextMatch(
  matches: readonly OutlineNode[],
  from: OutlineNode | undefined,
  direction: 1 | -1,
): OutlineNode | undefined {
  const at = from ? indexAtOrBefore(matches, from) : -1;
  if (direction === 1) return matches[(at + 1) % matches.length];
  return matches.at(from && matches[at] === from ? at - 1 : at);
}

/** The text in pieces, of which those at odd indexes match. */
export const splitAtMatches = (text: string, pattern: RegExp): string[] => text.split(pattern);
