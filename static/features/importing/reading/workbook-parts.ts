import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import { refuseLarge } from '../table/table';

type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

/** Names come without their prefix, which some writers give every element. */
export function visitXml(xml: string, { open, text, close }: Visitor): void {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  new Parser(
    {
      onopentag: (name, attributes) => open?.(local(name), attributes),
      ontext: text,
      onclosetag: (name) => close?.(local(name)),
    },
    { xmlMode: true },
  ).end(xml);
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export interface Workbook {
  sheets: { name: string; hidden: boolean; xml: () => string }[];
  strings: string[];
  styles: { indent: number; isDate: boolean }[];
  /** The day that dates count from, in milliseconds. */
  epoch: number;
}

function stringsIn(xml: string): string[] {
  const strings: string[] = [];
  let [text, inText, inReading] = ['', false, false];
  visitXml(xml, {
    open(name) {
      inText = name === 't';
      // Japanese Excel keeps how a word is pronounced beside it.
      inReading ||= name === 'rPh';
    },
    text: (more) => void (text += inText && !inReading ? more : ''),
    close(name) {
      inText = false;
      inReading &&= name !== 'rPh';
      if (name !== 'si') return;
      strings.push(unescaped(text));
      text = '';
    },
  });
  return strings;
}

function stylesIn(xml: string): Workbook['styles'] {
  const styles: Workbook['styles'] = [];
  const dates = new Set(['14', '15', '16', '17', '22']);
  let inCellStyles = false;
  visitXml(xml, {
    open(name, { numFmtId = '', formatCode = '', indent }) {
      inCellStyles ||= name === 'cellXfs';
      if (name === 'numFmt' && /[dy]/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')))
        dates.add(numFmtId);
      if (inCellStyles && name === 'xf') styles.push({ indent: 0, isDate: dates.has(numFmtId) });
      const style = styles.at(-1);
      if (inCellStyles && name === 'alignment' && style) style.indent = Number(indent) || 0;
    },
    close: (name) => void (inCellStyles &&= name !== 'cellXfs'),
  });
  return styles;
}

/** A workbook of 100,000 rows and a few dozen columns is this large once unzipped. */
const MOST_UNZIPPED_MB = 200;

export function openWorkbook(bytes: Uint8Array): Workbook {
  let total = 0;
  // This pass inflates nothing. Later ones give each part no more room than it declared.
  unzipSync(bytes, {
    filter: ({ size, originalSize }) => {
      refuseLarge((total += Math.max(size, originalSize)), 'Unzipped, this workbook', MOST_UNZIPPED_MB);
      return false;
    },
  });
  const part = (path = '?'): string => {
    const end = `/${path.replace(/^(?:\.*\/)+/, '')}`.toLowerCase();
    const [found] = Object.values(
      unzipSync(bytes, { filter: ({ name }) => `/${name}`.toLowerCase().endsWith(end) }),
    );
    return found ? strFromU8(found) : '';
  };
  const targets = new Map<string | undefined, string | undefined>();
  visitXml(part('workbook.xml.rels'), {
    open: (_, { Id, Type, Target }) => void targets.set(Id, Target).set(Type?.split('/').at(-1), Target),
  });
  const sheets: Workbook['sheets'] = [];
  let epoch = Date.UTC(1899, 11, 30);
  visitXml(part('workbook.xml'), {
    open(element, { name = '', state = 'visible', date1904, ...rest }) {
      if (date1904 === '1' || date1904 === 'true') epoch = Date.UTC(1904, 0, 1);
      const path = targets.get(Object.entries(rest).find(([attribute]) => attribute.endsWith(':id'))?.[1]);
      if (element === 'sheet' && !path?.includes('chartsheets'))
        sheets.push({ name, hidden: state !== 'visible', xml: () => part(path) });
    },
  });
  const strings = stringsIn(part(targets.get('sharedStrings') ?? 'sharedStrings.xml'));
  return { sheets, strings, styles: stylesIn(part(targets.get('styles'))), epoch };
}
