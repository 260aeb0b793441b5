import { strToU8, zipSync } from 'fflate';
import { type Cell, type ExportRow, type ExportTable, SUMMARY_COLUMN } from './export-table';
import { escapeMarkup } from './write-text';
import { MAIN_NAMESPACE, STYLE, workbookParts } from './xlsx-parts';

const DAY_SECONDS = 86_400;
/** A spreadsheet's number for 1 January 1970. */
const EPOCH_DAY = 25_569;
/** Excel's limits. */
const DEEPEST_OUTLINE = 7;
const LONGEST_TEXT = 32_767;
// eslint-disable-next-line no-control-regex -- XML cannot hold these, so a workbook spells them as _xHHHH_.
const SPELLED = /[\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[\da-f]{4}_)/gi;

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

function textXml(address: string, text: string, style: number): string {
  const spelled = text
    .slice(0, LONGEST_TEXT)
    .replace(SPELLED, (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeMarkup(spelled)}</t></is></c>`;
}

/** A date is in no time zone. A sheet has none either, so a moment is written as the person's clock shows it. */
function typed({ type, value }: Cell): { number: number; style: number } | undefined {
  if (typeof value === 'number' && type === 'duration')
    return { number: value / DAY_SECONDS, style: STYLE.duration };
  if (typeof value === 'number')
    return { number: value, style: type === 'progress' ? STYLE.progress : STYLE.number };
  if (typeof value !== 'string' || (type !== 'date' && type !== 'datetime')) return undefined;
  const moment = new Date(value);
  const seconds = moment.getTime() / 1_000 - (type === 'datetime' ? moment.getTimezoneOffset() * 60 : 0);
  return { number: EPOCH_DAY + seconds / DAY_SECONDS, style: STYLE[type] };
}

function rowXml({ depth, hidden, collapsed, cells }: ExportRow, line: number): string {
  const written = cells.map((cell, at) => {
    const address = `${lettersOf(at)}${line}`;
    const { number = NaN, style } = typed(cell) ?? {};
    if (Number.isFinite(number)) return `<c r="${address}" s="${style}"><v>${number}</v></c>`;
    return cell.text && textXml(address, cell.text, STYLE.text + (at === SUMMARY_COLUMN ? depth : 0));
  });
  const outline = `outlineLevel="${Math.min(depth, DEEPEST_OUTLINE)}"`;
  return `<row r="${line}" ${outline}${hidden ? ' hidden="1"' : ''}${collapsed ? ' collapsed="1"' : ''}>${written.join('')}</row>`;
}

function sheetXml({ headers, rows }: ExportTable): string {
  const deepest = rows.reduce((most, { depth }) => Math.max(most, depth), 0);
  const widths = headers.map(
    (_, at) => `<col min="${at + 1}" max="${at + 1}" width="${[7, 14, 60][at] ?? 20}" customWidth="1"/>`,
  );
  const header = headers.map((text, at) => textXml(`${lettersOf(at)}1`, text, STYLE.header));
  return `<worksheet xmlns="${MAIN_NAMESPACE}">
<sheetPr><outlinePr summaryBelow="0"/></sheetPr>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${Math.min(deepest, DEEPEST_OUTLINE)}"/>
<cols>${widths.join('')}</cols>
<sheetData><row r="1">${header.join('')}</row>${rows.map((row, at) => rowXml(row, at + 2)).join('')}</sheetData>
</worksheet>`;
}

/** Written here because write-excel-file zips large files in a blob worker, which Forge's CSP refuses. */
export function toXlsx(table: ExportTable): Uint8Array<ArrayBuffer> {
  const parts = Object.entries(workbookParts(sheetXml(table))).map(
    ([path, xml]) =>
      [path, strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)] as const,
  );
  return zipSync(Object.fromEntries(parts), { level: 3 });
}
