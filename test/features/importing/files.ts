import { strToU8, zipSync } from 'fflate';
import { type Choices, fileReader } from '../../../static/features/importing/parsing/file-reader';
import { parseFile } from '../../../static/features/importing/parsing/parse-file';

const bytesOf = (file: string | Uint8Array) => (typeof file === 'string' ? Buffer.from(file) : file);

/** As the sandbox's route reads it: with no choices, and refused if anything is in doubt. */
export const parse = async (file: string | Uint8Array) => parseFile(bytesOf(file));
/** As the preview reads it. */
export const read = (file: string | Uint8Array, choices: Choices = {}) => fileReader(bytesOf(file))(choices);

export const outline = (rows) =>
  rows.map(({ depth, key, title }) => `${'>'.repeat(depth)}${key ?? title}`).join(' ');

/** Node has no encoder for code pages, so each character is looked up among all that the decoder gives. */
export function encoded(text: string, encoding: string): Uint8Array {
  const decode = (...bytes: number[]) =>
    new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
  const codes = new Map<string, number[]>();
  for (let first = 0; first < 256; first++) {
    if (decode(first)) codes.set(decode(first), codes.get(decode(first)) ?? [first]);
    else {
      const pairs = Array.from({ length: 191 }, (_, at) => [first, 0x40 + at]);
      decode(...pairs.flatMap((pair) => [...pair, 10]))
        .split('\n')
        .forEach((one, at) => codes.has(one) || codes.set(one, pairs[at]!));
    }
  }
  return Uint8Array.from([...text].flatMap((one) => codes.get(one)!));
}

interface Row {
  cells: (string | number)[];
  group?: number;
  /** Of the last cell. */
  indent?: number;
}

/** A workbook as Excel writes one: shared strings, a style for each indent, and any number of sheets. */
export function workbook(sheets: Record<string, Row[]>): Uint8Array {
  const strings: string[] = [];
  const cellXml = (value: string | number, style = 0) =>
    typeof value === 'number'
      ? `<c s="${style}"><v>${value.toPrecision(17)}</v></c>`
      : `<c t="s" s="${style}"><v>${strings.push(value) - 1}</v></c>`;
  const rowXml = ({ cells, group = 0, indent }: Row) =>
    `<row outlineLevel="${group}">${cells.map((value, at) => cellXml(value, at === cells.length - 1 ? indent : 0)).join('')}</row>`;
  const names = Object.keys(sheets);
  const styles = Array.from({ length: 12 }, (_, indent) => `<xf><alignment indent="${indent}"/></xf>`);
  const parts = {
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/s${at}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<x:workbook>${names.map((name, at) => `<x:sheet name="${name}" r:id="r${at}"/>`).join('')}</x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Type="a/styles" Target="styles.xml"/>${names.map((_, at) => `<Relationship Id="r${at}" Target="/xl/worksheets/s${at}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t><rPh><t>ヨミ</t></rPh></si>`).join('')}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 1,
  });
}
