import { LensError } from '../../../src/contract/errors';
import { MAX_LEVELS, MAX_NAME_LENGTH, MAX_ROWS } from '../../../src/contract/limits';
import { type Columns, keyIn } from './layout';
import { type Line, tooManyRows } from './table';

/** An issue if it has a key, and otherwise a folder. */
export interface FileRow {
  line: number;
  depth: number;
  key?: string;
  title?: string;
}

export interface LineProblem {
  line: number;
  reason: string;
  /** What happens to the row if the person goes on. */
  outcome: string;
}

export interface FileTree {
  /** In display order. */
  rows: FileRow[];
  problems: LineProblem[];
}

interface Entry extends Omit<FileRow, 'depth'> {
  id: string;
  level: string;
  parentNames: string[];
  parent?: Entry;
  children: Entry[];
}

export const LEFT_OUT = 'It is left out, and any rows beneath it move up.';
const AT_THE_TOP = 'It goes at the top level.';

const quoted = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

/** A spreadsheet may write 2 as `2.0` or `2,00`, and 10001 as `10,001`. */
const whole = (text: string): string =>
  /^\d{1,3}(?:[,.'\s]\d{3})+(?:[.,]0{1,2})?$|^\d+(?:[.,]0+)?$/.test(text)
    ? text.replace(/^(\d)[.,]0+$|[.,]0{1,2}$/, '$1').replace(/\D/g, '')
    : text;

const nameOf = (text: string): string => keyIn(text) ?? whole(text).toUpperCase();

function entryOf({ line, cells }: Line, columns: Columns, problems: LineProblem[]): Entry {
  const texts = (at: number[]): string[] => at.flatMap((column) => cells[column] || []);
  const one = (at: number[]): string => texts(at)[0]?.trim() ?? '';
  const entry: Entry = {
    line,
    id: nameOf(one(columns.id)),
    level: whole(one(columns.level)),
    parentNames: texts(columns.parent).map((text) => text.trim()),
    children: [],
  };
  const written = one(columns.key);
  const title = texts(columns.summary)[0]?.replace(/\p{Surrogate}|\0/gu, '\ufffd');
  const key = written ? keyIn(written) : !title && /^[1-9]\d{0,14}$/.test(entry.id) ? entry.id : undefined;
  if (key) return { ...entry, key, title };
  if (written || !title) {
    const reason = written
      ? `${quoted(written)} is not an issue key.`
      : 'It has neither a key nor a summary.';
    problems.push({ line, reason, outcome: LEFT_OUT });
    return entry;
  }
  const name = [...title.slice(0, 2 * MAX_NAME_LENGTH)].slice(0, MAX_NAME_LENGTH).join('');
  if (name !== title) {
    const reason = `A folder’s name can have at most ${MAX_NAME_LENGTH} characters.`;
    problems.push({ line, reason, outcome: 'It is shortened.' });
  }
  return { ...entry, title: name };
}

function linkByLevel(entries: Entry[], problems: LineProblem[]): void {
  const path: { entry: Entry; level: number }[] = [];
  for (const entry of entries) {
    const valid = /^0*[1-9]\d*$/.test(entry.level);
    const level = valid ? Number(entry.level) : 1;
    const { line } = entry;
    if (level > MAX_LEVELS) throw tooDeep(line);
    while ((path.at(-1)?.level ?? 0) >= level) path.pop();
    const above = path.at(-1);
    entry.parent = above?.entry;
    path.push({ entry, level });
    if (!valid && (entry.key ?? entry.title)) {
      const found = entry.level ? `${quoted(entry.level)} is not a level.` : 'It has no level.';
      problems.push({
        line,
        reason: `${found} Levels are whole numbers, with 1 at the top.`,
        outcome: AT_THE_TOP,
      });
    } else if (level > (above?.level ?? 0) + 1) {
      const outcome = above ? `It goes under line ${above.entry.line}.` : AT_THE_TOP;
      problems.push({
        line,
        reason: `It is at level ${level}, but has no parent at level ${level - 1}.`,
        outcome,
      });
    }
  }
}

function linkByParent(entries: Entry[], problems: LineProblem[]): void {
  const named = new Map<string, Entry>();
  const namings = [({ key }: Entry) => key, ({ id }: Entry) => id, ({ key, title }: Entry) => !key && title];
  for (const naming of namings)
    for (const entry of entries) {
      const name = nameOf(naming(entry) || '');
      if (name && !named.has(name)) named.set(name, entry);
    }
  for (const entry of entries) {
    const [first] = entry.parentNames;
    entry.parent = entry.parentNames.map((name) => named.get(nameOf(name))).find(Boolean);
    if (first !== undefined && !entry.parent)
      problems.push({
        line: entry.line,
        reason: `Its parent ${quoted(first)} is not in the file.`,
        outcome: AT_THE_TOP,
      });
  }
}

function breakCycles(entries: Entry[], problems: LineProblem[]): void {
  const reachedFrom = new Map<Entry, Entry>();
  for (const start of entries) {
    let entry: Entry | undefined = start;
    for (; entry && !reachedFrom.has(entry); entry = entry.parent) reachedFrom.set(entry, start);
    if (!entry || reachedFrom.get(entry) !== start) continue;
    const lines = [entry.line];
    for (let next = entry.parent; next && next !== entry; next = next.parent) lines.push(next.line);
    const circle = [...lines.slice(0, 10), lines.length > 10 ? '…' : entry.line].join(' → ');
    problems.push({
      line: entry.line,
      reason: `Its parents form a cycle (lines ${circle}).`,
      outcome: AT_THE_TOP,
    });
    entry.parent = undefined;
  }
}

const tooDeep = (line: number): LensError =>
  new LensError(
    'LIMIT',
    `Line ${line} is more than ${MAX_LEVELS} levels deep, which is the most that a lens can hold.`,
  );

function inDisplayOrder(entries: Entry[]): FileRow[] {
  for (const entry of entries) entry.parent?.children.push(entry);
  const rows: FileRow[] = [];
  const visit = ({ line, key, title, children }: Entry, depth: number, steps: number): void => {
    if (steps >= MAX_LEVELS) throw tooDeep(line);
    const kept = (key ?? title) !== undefined;
    if (kept) rows.push({ line, depth, key, title });
    for (const child of children) visit(child, kept ? depth + 1 : depth, steps + 1);
  };
  for (const entry of entries) if (!entry.parent) visit(entry, 0, 0);
  return rows;
}

/** Levels win over parents, since an exported lens may show Jira's parent beside its own tree. */
export function buildTree(lines: Line[], columns: Columns): FileTree {
  if (lines.length > MAX_ROWS) throw tooManyRows();
  const problems: LineProblem[] = [];
  const entries = lines.map((line) => entryOf(line, columns, problems));
  const levelled = columns.parent.length > 0 ? /^\d+$/ : /./;
  if (entries.some(({ level }) => levelled.test(level))) linkByLevel(entries, problems);
  else linkByParent(entries, problems);
  breakCycles(entries, problems);
  return { rows: inDisplayOrder(entries), problems: problems.sort((a, b) => a.line - b.line) };
}
