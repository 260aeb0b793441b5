import Papa from 'papaparse';
import { type Cell, type ExportTable, SUMMARY_COLUMN } from './export-table';
import { guarded } from './formula-guard';

/** A negative number is no formula, and must stay a number. */
const safeText = ({ type, value, text }: Cell): string =>
  type === 'number' && typeof value === 'number' ? text : guarded(text);

const linesOf = ({ headers, rows }: ExportTable): string[][] => [
  headers.map(guarded),
  ...rows.map(({ cells }) => cells.map(safeText)),
];

export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Excel reads UTF-8 only after a byte-order mark, and in many countries splits a line at any bare semicolon. */
export const toCsv = (table: ExportTable): string =>
  `\ufeff${Papa.unparse(linesOf(table), { quotes: (text: string) => /[;\t]/.test(text) })}\r\n`;

export const toTabbedText = (table: ExportTable): string =>
  Papa.unparse(linesOf(table), { delimiter: '\t', newline: '\n' });

export function toHtml(table: ExportTable): string {
  const rows = linesOf(table).map((texts, line) => {
    const cells = texts.map((text, at) => {
      if (line === 0) return `<th>${escapeMarkup(text)}</th>`;
      const indent =
        at === SUMMARY_COLUMN ? ` style="padding-left:${table.rows[line - 1]?.depth ?? 0}em"` : '';
      return `<td${indent}>${escapeMarkup(text)}</td>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  });
  return `<meta charset="utf-8"><table>${rows.join('')}</table>`;
}
