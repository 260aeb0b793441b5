import { addLine, type Line, MOST_LINES_ABOVE_ROWS, SPACES_PER_STEP } from '../table/table';

const FENCE = /^\s*(?:`{3,}|~{3,})[\w -]*[,;\t]*$/;
const BULLET = /^(\s*)[-*+•◦▪] +(?:\[[ xX]\] +)?/;
/** The lines that `tree` and its like draw before a name. */
const BRANCHES = /^[\s│┃]*[├└┣┗╰][─━]*/;
const HEADING = /^(#{1,6}) +/;

/** Blanks fences, and the prose around a fenced block. Lines keep their numbers. */
export function withoutFences(text: string): { text: string; notes: string[] } {
  if (!/```|~~~/.test(text)) return { text, notes: [] };
  const lines = text.split('\n');
  const fences = new Set<number>();
  // A description may hold a fence of its own, inside its quotation marks.
  let inQuotes = false;
  for (const [at, line] of lines.entries()) {
    if (!inQuotes && FENCE.test(line)) fences.add(at);
    if (line.split('"').length % 2 === 0) inQuotes = !inQuotes;
  }
  const [first = 0, last = 0] = fences;
  const outside = lines.filter((line, at) => line.trim() && (at < first || at > last)).length;
  const onlyInside = fences.size === 2 && outside > 0 && outside < last - first;
  const kept = (at: number): boolean => !fences.has(at) && (!onlyInside || (at > first && at < last));
  return {
    text: lines.map((line, at) => (kept(at) ? line : '')).join('\n'),
    notes: onlyInside ? ['Only the text inside the Markdown fence was read.'] : [],
  };
}

export const withoutTableRules = (text: string): string => text.replace(/^(?=.*--)[ |:-]+$/gm, '');

export function isBulleted(text: string): boolean {
  const top = text.split('\n', 4 * MOST_LINES_ABOVE_ROWS).filter((line) => line.trim());
  return top.filter((line) => BULLET.test(line) || HEADING.test(line)).length > top.length / 2;
}

/** A row for each line. Bullets lose their marks, and stand one step further in than their heading. */
export function listLines(text: string): Line[] {
  const lines: Line[] = [];
  const bulleted = isBulleted(text);
  let heading = 0;
  for (const [at, written] of text.split('\n').entries()) {
    const marks = bulleted ? HEADING.exec(written)?.[1]?.length : undefined;
    heading = marks ?? heading;
    const cell = bulleted
      ? written.replace(HEADING, '').replace(BULLET, '$1')
      : written.replace(BRANCHES, (drawn) => ' '.repeat(drawn.length));
    const indents = { 0: SPACES_PER_STEP * (marks ? marks - 1 : heading) };
    if (/[^\s,;|]/.test(cell)) addLine(lines, { line: at + 1, cells: [cell], indents });
  }
  return lines;
}
