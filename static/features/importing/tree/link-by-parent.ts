import { digitsLeftIn, leadingKeyIn, meansNone, nameOf, whole } from '../table/cell-values';
import type { Columns } from '../table/columns';
import { quoted } from '../table/table';
import { AT_THE_TOP, type Entry, type LineProblem, textsIn } from './file-tree';

type Index = Map<string, Entry[]>;

function indexBy(entries: Entry[], namesOf: (entry: Entry) => string[]): Index {
  const index: Index = new Map();
  for (const entry of entries)
    for (const name of namesOf(entry)) if (!index.get(name)?.push(entry)) index.set(name, [entry]);
  return index;
}

/** Finds rows by id. Where a spreadsheet has cut either id to a few digits, it compares those. */
function idFinder(entries: Entry[], columns: number[]): (text: string) => Entry[] | undefined {
  const idsOf = ({ source }: Entry): string[] => textsIn(source, columns);
  const cutTo = (text: string, digits: number): string => Number(whole(text)).toPrecision(digits);
  const exact = indexBy(entries, (entry) =>
    idsOf(entry).flatMap((id) => (digitsLeftIn(id) ? [] : nameOf(id))),
  );
  const cut = indexBy(entries, (entry) =>
    idsOf(entry).flatMap((id) => {
      const digits = digitsLeftIn(id);
      return digits ? cutTo(id, digits) : [];
    }),
  );
  const lengths = [...new Set(entries.flatMap(idsOf).flatMap((id) => digitsLeftIn(id) ?? []))];
  const byDigits = new Map<number, Index>();
  return (text) => {
    const digits = digitsLeftIn(text);
    if (!digits) return exact.get(nameOf(text)) ?? lengths.map((n) => cut.get(cutTo(text, n))).find(Boolean);
    if (!byDigits.has(digits))
      byDigits.set(
        digits,
        indexBy(entries, (entry) => idsOf(entry).map((id) => cutTo(id, digits))),
      );
    return byDigits.get(digits)?.get(cutTo(text, digits));
  };
}

/** Of rows in the file's order, the last above the entry, or else the first below it. */
function nearest(rows: Entry[], entry: Entry): Entry | undefined {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rows[middle]?.line ?? 0) < entry.line) low = middle + 1;
    else high = middle;
  }
  return rows[low - 1] ?? (rows[0] === entry ? rows[1] : rows[0]);
}

function isAbove(parent: Entry, row: Entry | undefined): boolean {
  for (let steps = 0; row && steps < 100; row = row.parent, steps++) if (row === parent) return true;
  return false;
}

/**
 * A row's first filled parent column wins, by key, id or title. If that parent is not in the file, the row says so, and a
 * later column may still place it, as an epic does a subtask whose story is missing.
 */
export function linkByParent(entries: Entry[], { id, nesting }: Columns, problems: LineProblem[]): void {
  const byKey = indexBy(entries, ({ key }) => (key ? [key] : []));
  const byTitle = indexBy(entries, ({ title }) => (title ? [nameOf(title)] : []));
  const byId = idFinder(entries, id);

  const isNone = (text: string): boolean => meansNone(text) && !byId(text) && !byTitle.has(nameOf(text));

  /** Gives what is wrong, if anything is. */
  function link(entry: Entry, text: string, before: Entry | undefined): string | undefined {
    const keyed = byKey.get(nameOf(text));
    const sameId = keyed ? undefined : byId(text);
    const titled = (keyed ?? sameId) ? undefined : byTitle.get(nameOf(text));
    const rows = keyed ?? sameId ?? titled ?? byKey.get(leadingKeyIn(text) ?? '') ?? [];
    const isCut = sameId?.slice(0, 2).some(({ source }) => [text, ...textsIn(source, id)].some(digitsLeftIn));
    if (isCut && rows.length > 1)
      return `Its parent ${quoted(text)} fits several rows, as a spreadsheet has cut digits off the ids. Export the file again.`;
    const parent = (entry.parent = nearest(rows, entry) ?? (titled ? undefined : rows[0]));
    if (!parent) return `Its parent ${quoted(text)} is not in the file.`;
    // In a file that is in the tree's order, the right one of several namesakes is the one being listed.
    const others = rows.length - (titled && nameOf(entry.title ?? '') === nameOf(text) ? 1 : 0);
    const followsNamesake = parent === before && rows.at(-2)?.line === parent.line - 1;
    if (titled && others > 1 && (!isAbove(parent, before) || followsNamesake))
      return `Several rows are called ${quoted(text)}.`;
    return undefined;
  }

  for (const [at, entry] of entries.entries()) {
    const [first, ...later] = textsIn(entry.source, nesting.columns).filter((text) => !isNone(text));
    const problem = first && link(entry, first, entries[at - 1]);
    if (!problem) continue;
    // Not by title: that would be the missing parent's own, and any row that has it is a namesake.
    for (const text of later) entry.parent ??= nearest(byKey.get(nameOf(text)) ?? byId(text) ?? [], entry);
    const outcome = entry.parent ? `It goes under line ${entry.parent.line}.` : AT_THE_TOP;
    problems.push({ line: entry.line, reason: problem, outcome });
  }
}
