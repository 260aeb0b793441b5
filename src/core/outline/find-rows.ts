import { folded } from '../issues/folded-text';
import { indexAtOrBefore, type OutlineNode } from './nodes';
import { type Issues, textOf } from './titles';

/** The query as plain text, for `isMatch` and `splitAtMatches`; nothing for a blank query. */
export function findPattern(query: string): RegExp | undefined {
  const words = folded(query)
    .trim()
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return words === '' ? undefined : new RegExp(`(${words.replace(/\s+/g, '\\s+')})`, 'u');
}

export const isMatch = (text: string, pattern: RegExp): boolean => pattern.test(folded(text));

/** Rows whose key, summary or name matches, open to view or not, in outline order. */
export function findRows(nodes: readonly OutlineNode[], issues: Issues, pattern: RegExp): OutlineNode[] {
  return nodes.filter(({ row }) => {
    const { key = '', title = '' } = textOf(row, issues);
    return isMatch(key, pattern) || isMatch(title, pattern);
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

/** A letter with all that belongs to it: its accents, a half-width voicing mark, the rest of a Korean syllable. */
const LETTER = /[^](?:\p{M}|[\uff9e\uff9f\u1160-\u11ff])*/gu;

/** The text in pieces, of which those at odd indexes match. */
export function splitAtMatches(text: string, pattern: RegExp): string[] {
  if (!isMatch(text, pattern)) return [text];
  const letters = [...text.matchAll(LETTER)].map(({ 0: letter, index }) => ({
    plain: folded(letter),
    start: index,
    end: index + letter.length,
  }));
  // For each place in the folded text, the letter that it came from.
  const sources = letters.flatMap((letter) => Array<typeof letter>(letter.plain.length).fill(letter));
  const plainText = letters.map(({ plain }) => plain).join('');
  const pieces: string[] = [];
  let done = 0;
  for (const { 0: found, index } of plainText.matchAll(new RegExp(pattern, 'gu'))) {
    const start = Math.max(done, sources[index]?.start ?? 0);
    const end = sources[index + found.length - 1]?.end ?? start;
    pieces.push(text.slice(done, start), text.slice(start, end));
    done = end;
  }
  return [...pieces, text.slice(done)];
}
