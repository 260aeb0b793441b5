import { MAX_LEVELS } from '../../../../src/contract/limits';
import { levelIn, outlineIn } from '../table/cell-values';
import { type Line, quoted } from '../table/table';
import { AT_THE_TOP, type Entry, type LineProblem, textsIn, tooDeep } from './file-tree';

/** Puts each row under the nearest one above it that is less far in. */
export function linkByIndent(entries: Entry[], indentOf: (line: Line, at: number) => number): void {
  const path: { entry: Entry; indent: number }[] = [];
  for (const [at, entry] of entries.entries()) {
    const indent = indentOf(entry.source, at);
    while ((path.at(-1)?.indent ?? -1) >= indent) path.pop();
    entry.parent = path.at(-1)?.entry;
    path.push({ entry, indent });
  }
}

export function linkByLevel(
  entries: Entry[],
  levelOf: (line: Line) => string,
  problems: LineProblem[],
): void {
  const written = entries.map(({ source }) => levelIn(levelOf(source)));
  // Microsoft Project gives the project itself level 0, and some sheets count from there.
  const top = written[0] === '0' && written.includes('1') ? 0 : 1;
  const isLevel = (text = ''): boolean => /^\d+$/.test(text) && Number(text) >= top;
  const levels = new Map(
    entries.map((entry, at) => [entry, isLevel(written[at]) ? Number(written[at]) : top]),
  );
  linkByIndent(entries, (_, at) => (isLevel(written[at]) ? Number(written[at]) : top));
  for (const [at, entry] of entries.entries()) {
    const { line, parent } = entry;
    const level = levels.get(entry) ?? top;
    if (level - top >= MAX_LEVELS) throw tooDeep(line);
    if (!isLevel(written[at]) && (entry.key ?? entry.title)) {
      const found = written[at] ? `${quoted(written[at])} is not a level.` : 'It has no level.';
      const reason = `${found} Levels are whole numbers, with ${top} at the top.`;
      problems.push({ line, reason, outcome: AT_THE_TOP });
    } else if (level > ((parent && levels.get(parent)) ?? top - 1) + 1) {
      const reason = `It is at level ${level}, but has no parent at level ${level - 1}.`;
      problems.push({ line, reason, outcome: parent ? `It goes under line ${parent.line}.` : AT_THE_TOP });
    }
  }
}

/** The rows may come in any order. */
export function linkByOutline(entries: Entry[], columns: number[], problems: LineProblem[]): void {
  const numbers = entries.map(({ source }) => outlineIn(textsIn(source, columns)[0] ?? '') ?? []);
  const numbered = new Map<string, Entry>();
  entries.forEach((entry, at) => {
    const number = numbers[at]?.join('.') ?? '';
    if (!numbered.has(number)) numbered.set(number, entry);
  });
  // A spreadsheet takes 1.10 for a decimal, and writes 1.1.
  const find = (steps: string[]): Entry | undefined =>
    numbered.get(steps.join('.')) ??
    (steps.length === 2 ? numbered.get(steps.join('.').replace(/0+$/, '')) : undefined);
  for (const [at, entry] of entries.entries()) {
    const { line, source } = entry;
    const steps = numbers[at] ?? [];
    let above = steps.length - 1;
    while (above > 0 && !(entry.parent = find(steps.slice(0, above)))) above--;
    numbered.set(steps.join('.'), entry);
    if (steps.length === 0 && (entry.key ?? entry.title)) {
      const [text] = textsIn(source, columns);
      const reason = text ? `${quoted(text)} is not an outline number.` : 'It has no outline number.';
      problems.push({ line, reason, outcome: AT_THE_TOP });
    } else if (above < steps.length - 1) {
      const reason = `Its parent ${quoted(steps.slice(0, -1).join('.'))} is not in the file.`;
      problems.push({
        line,
        reason,
        outcome: entry.parent ? `It goes under line ${entry.parent.line}.` : AT_THE_TOP,
      });
    }
  }
}
