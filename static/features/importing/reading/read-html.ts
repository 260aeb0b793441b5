import { Parser } from 'htmlparser2';
import { keyIn } from '../table/cell-values';
import { addLine, badFile, LAST_SHEET_COLUMN, type Line } from '../table/table';

interface Cell {
  text: string;
  span: number;
  /** Whether it may show an epic by its name, with the key only in the link. */
  isField: boolean;
  links: string[];
}

const BREAKS = new Set(['br', 'p', 'div', 'li', 'td', 'tr']);

function textOf({ text, isField, links }: Cell): string {
  const shown = text.replace(/[ \t\r\n]+/g, ' ').replace(/^ /, '');
  return (isField && links.length === 1 && links[0]) || shown;
}

/** Jira writes a subtask's parent as a link inside its summary. It gets a column of its own. */
function addParents(lines: Line[], parents: Map<number, string>): void {
  if (!lines.some(({ line }) => parents.has(line))) return;
  const width = lines.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  for (const [at, { line, cells }] of lines.entries()) {
    while (cells.length < width) cells.push('');
    cells.push(at === 0 ? 'Parent key' : (parents.get(line) ?? ''));
  }
}

/** Reads Jira's table of issues, or else the longest table. Lines are numbered as Excel shows them. */
export function readHtml(html: string): Line[] {
  const tables: { lines: Line[]; ofIssues: boolean }[] = [];
  const parents = new Map<number, string>();
  let [depth, line] = [0, 0];
  let cells: string[] = [];
  let cell: Cell | undefined;
  let skipping: string | undefined;
  const parser = new Parser({
    onopentag(name, { id, href = '', colspan, class: classes = '' }) {
      if (name === 'table' && ++depth === 1) tables.push({ lines: [], ofIssues: id === 'issuetable' });
      if (name === 'style' || name === 'script') skipping = name;
      if (depth === 1 && (name === 'td' || name === 'th')) {
        const span = Math.min(Number(colspan) || 1, LAST_SHEET_COLUMN);
        cell = { text: '', span, isField: /customfield|parent/.test(classes), links: [] };
      } else if (cell && BREAKS.has(name)) cell.text += ' ';
      const key = name === 'a' && keyIn(href.replace(/^\//, 'https://jira/'));
      if (key && classes.includes('parentIssue')) {
        parents.set(line + 1, key);
        skipping = name;
      } else if (key) cell?.links.push(key);
    },
    ontext(text) {
      if (cell && !skipping) cell.text += text;
    },
    onclosetag(name) {
      if (name === skipping) skipping = undefined;
      if (name === 'table') depth--;
      if (depth !== 1) return;
      if (cell && (name === 'td' || name === 'th')) {
        cells.push(textOf(cell));
        while (--cell.span > 0 && cells.length < LAST_SHEET_COLUMN) cells.push('');
        cell = undefined;
      } else if (name === 'tr') {
        addLine(tables.at(-1)?.lines ?? [], { line: ++line, cells });
        cells = [];
      }
    },
  });
  parser.end(html);
  const [table] = tables.sort((a, b) => +b.ofIssues - +a.ofIssues || b.lines.length - a.lines.length);
  if (!table)
    throw badFile(
      'This file is a web page or XML with no table in it. Save it as CSV or .xlsx and try again.',
    );
  addParents(table.lines, parents);
  return table.lines;
}
