import { MAX_LEVELS, MAX_NAME_LENGTH, MAX_ROWS } from '../../../../src/contract/limits';
import { digitsLeftIn, isLink, keyIn, leadingKeyIn, whole } from '../table/cell-values';
import type { Columns } from '../table/columns';
import { filledIn, type Line, quoted, tooManyRows } from '../table/table';
import {
  AT_THE_TOP,
  type Entry,
  type FileRow,
  type FileTree,
  LEFT_OUT,
  type LineProblem,
  textsIn,
  tooDeep,
} from './file-tree';
import { linkByIndent, linkByLevel, linkByOutline } from './link-by-depth';
import { linkByParent } from './link-by-parent';
import { stepLines, withSteps } from './step-lines';

function entryOf(source: Line, columns: Columns, problems: LineProblem[]): Entry {
  const { line, cells } = source;
  const entry: Entry = { line, source, children: [] };
  const leaveOut = (reason: string): Entry => (problems.push({ line, reason, outcome: LEFT_OUT }), entry);
  const [written] = textsIn(source, columns.key);
  const [id = ''] = textsIn(source, columns.id);
  const text = columns.summary
    .map((at) => cells[at])
    .find(Boolean)
    ?.replace(/\p{Surrogate}|\0/gu, '\ufffd');
  const title = columns.nesting.by === 'level' ? text : text?.trim();
  const key = written && leadingKeyIn(written);
  const isEither = written === title?.trim() && columns.key.some((at) => columns.summary.includes(at));
  if (key) return { ...entry, key, title: isEither && keyIn(written) ? undefined : title };
  if (written && (!isEither || isLink(written))) return leaveOut(`${quoted(written)} is not an issue key.`);
  if (!title) {
    if (digitsLeftIn(id)) return leaveOut(`A spreadsheet has cut digits off its id, ${quoted(id)}.`);
    const isJiraId = columns.key.length > 0 || columns.summary.length === 0 || Number(whole(id)) >= 10_000;
    if (isJiraId && /^[1-9]\d{0,14}$/.test(whole(id))) return { ...entry, key: whole(id) };
    // Microsoft Project numbers its empty rows too.
    return id && filledIn(source).length === 1 ? entry : leaveOut('It has neither a key nor a summary.');
  }
  const name = [...title.slice(0, 2 * MAX_NAME_LENGTH)].slice(0, MAX_NAME_LENGTH).join('');
  if (name !== title) {
    const reason = `A folder’s name can have at most ${MAX_NAME_LENGTH} characters.`;
    problems.push({ line, reason, outcome: 'It is shortened.' });
  }
  return { ...entry, title: name };
}

/** A sheet's last line may total every column, and the sum of the ids is the id of some other issue. */
function leaveOutTotal(entries: Entry[], { id }: Columns, problems: LineProblem[]): void {
  const last = entries.at(-1);
  const idOf = ({ source }: Entry): number => Number(whole(textsIn(source, id)[0] ?? ''));
  const sum = entries.slice(0, -1).reduce((total, entry) => total + idOf(entry), 0);
  if (entries.length < 3 || last?.key !== String(sum)) return;
  last.key = undefined;
  problems.push({ line: last.line, reason: 'Its id is the total of those above it.', outcome: LEFT_OUT });
}

function link(entries: Entry[], columns: Columns, problems: LineProblem[]): void {
  const { by, columns: at } = columns.nesting;
  // An empty line of a plan must not end the branch that it stands in.
  const placed = entries.filter(({ key, title, source }) => (key ?? title) || filledIn(source).length > 1);
  if (by !== 'group' && at.length === 0) return;
  if (by === 'parent') linkByParent(entries, columns, problems);
  if (by === 'outline') linkByOutline(placed, at, problems);
  if (by === 'level') linkByLevel(placed, (line) => textsIn(line, at)[0] ?? '', problems);
  if (by === 'group') linkByLevel(placed, ({ group = 0 }) => String(group + 1), problems);
  if (by === 'indent') linkByIndent(placed, ({ indents }) => indents?.[at[0] ?? 0] ?? 0);
  if (by === 'steps')
    linkByIndent(placed, ({ cells }) =>
      Math.max(
        0,
        at.findIndex((one) => cells[one]),
      ),
    );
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

export function buildTree(written: Line[], chosen: Columns): FileTree {
  const hasSteps = chosen.nesting.by === 'steps' && chosen.nesting.columns.length > 0;
  const lines = hasSteps ? stepLines(written, chosen.nesting.columns) : written;
  const columns = hasSteps ? withSteps(chosen) : chosen;
  if (lines.length > MAX_ROWS) throw tooManyRows();
  const problems: LineProblem[] = [];
  const entries = lines.map((line) => entryOf(line, columns, problems));
  leaveOutTotal(entries, columns, problems);
  link(entries, columns, problems);
  breakCycles(entries, problems);
  return { rows: inDisplayOrder(entries), problems: problems.sort((a, b) => a.line - b.line) };
}
