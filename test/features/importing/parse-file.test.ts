import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LensError } from '../../../src/contract/errors';
import { toCsv } from '../../../static/features/exporting/write-text';
import { toXlsx } from '../../../static/features/exporting/write-xlsx';
import { outline, parse, read } from './files';

const tableOf = (lines: string[][]) => ({
  headers: lines[0]!,
  rows: lines.slice(1).map((texts) => ({
    depth: 0,
    hidden: false,
    collapsed: false,
    cells: texts.map((text) => ({ type: 'text' as const, value: text, text })),
  })),
});

const CLEAN = 'Level,Issue key,Summary\n1,,"Café, €"\n2,APP-1,One\n3,APP-2,Two\n1,APP-3,Three\n';
const CELLS = [
  ['Level', 'Issue key', 'Summary'],
  ['1', '', 'Café, €'],
  ['2', 'APP-1'],
  ['3', 'APP-2'],
  ['1', 'APP-3'],
];
const joined = (delimiter: string) => CELLS.map((cells) => cells.join(delimiter)).join('\r\n');
const WORKBOOK = toXlsx(tableOf([['Plan'], [], ...CELLS]));

describe('a file gives the same tree', () => {
  it.each(
    Object.entries({
      'when clean': CLEAN,
      'with a byte-order mark': `\ufeff${CLEAN}`,
      'in UTF-16': Buffer.from(`\ufeff${joined('\t')}`, 'utf16le'),
      'in UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le'),
      'in big-endian UTF-16': Buffer.from(CLEAN, 'utf16le').swap16(),
      'in Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
      'with semicolons': joined(';'),
      'with a sep= line': `sep=^\r\n${joined('^')}`,
      'with returns for line ends': CLEAN.replace('One', '"O\tne"')
        .replaceAll('\n', '\r')
        .replace('\t', '\n'),
      'in another letter case': CLEAN.replace('Level,Issue key', 'LEVEL,issue KEY').replaceAll('APP', 'app'),
      'with padded cells': CLEAN.replace(/,(?! )/g, ' , '),
      'with empty rows': CLEAN.replaceAll('\n', '\n\n,,\n'),
      'with titles above the header': `Summary\nPlan, as of May, by us, for APP-1\n\n${joined(';')}`,
      'with 2.0 as a level': CLEAN.replace(/^\d/gm, '$&.0'),
      'with children before parents':
        'Key,Parent key,Summary\nAPP-2,APP-1,\n,,"Café, €"\nAPP-1,"Café, €",\nAPP-3,,',
      'as Jira exports it':
        'Summary,Issue key,Issue id,Labels,Labels,Parent\nTwo,APP-2,12,a,b,11.0\n"Café, €",,10,,,\nOne,APP-1,11,,,10\nThree,APP-3,13,,,',
      'with keys under Parent':
        'Summary,Issue key,Issue id,Parent id,Parent\n"Café, €",,1\n,APP-1,2,1\n,APP-2,3,,app-1\n,APP-3,4',
      'as a workbook': WORKBOOK,
    }),
  )('%s', async (_, file) => expect(outline(await parse(file))).toBe('Café, € >APP-1 >>APP-2 APP-3'));
});

it.each(['APP-1\napp-2', 'To do\n\nAPP-1\nAPP-2\n', 'APP-1, APP-2'])(
  'reads the list of keys %j',
  async (file) => expect(outline(await parse(file))).toBe('APP-1 APP-2'),
);

it('reads UTF-8 with one damaged byte as UTF-8, and says so', () => {
  const { tree, notes } = read(Buffer.concat([Buffer.from('Summary\nGröße\n'), Buffer.from([0xe9])]));
  expect([tree.rows[0]!.title, notes]).toEqual(['Größe', [expect.stringContaining('damaged')]]);
});

it('takes a summary that looks like a key for a folder', async () => {
  expect(await parse('Level,Summary\n1,Phase-1')).toEqual([{ depth: 0, title: 'Phase-1' }]);
});

const workbookWith = (sheet: string) =>
  zipSync({ ...unzipSync(WORKBOOK), 'xl/worksheets/sheet1.xml': strToU8(sheet) }, { level: 1 });

function declaringSize(bytes: number) {
  const file = Buffer.from(zipSync(unzipSync(WORKBOOK), { level: 0 }));
  file.writeUInt32LE(bytes, file.indexOf('PK\x01\x02') + 24);
  return file;
}

it.each<[RegExp, () => string | Uint8Array]>([
  [/^Line 5: Its parent “APP-9” is not in/, () => 'Key,Parent,Summary\n\nAPP-1,,"a\nb"\nAPP-2,APP-9,c'],
  [/^Line 2: .*cycle \(lines 2 → 3 → 2\)/, () => 'Key,Parent\nAPP-1,APP-2\nAPP-2,APP-1'],
  [/^Line 3: It is at level 3/, () => 'Level,Key\n1,APP-1\n3,APP-2'],
  [/^Line 2: “0” is not a level/, () => 'Level,Key\n0,APP-1'],
  [/^Line 3: “Total” is not an issue key/, () => 'Key\nAPP-1\nTotal'],
  [/^Line 2: a quotation mark/, () => 'Key,Summary\nAPP-1,"open\nAPP-2,b'],
  [
    /^Line 52 is more than 50 levels/,
    () => `Key,Parent\nA-1\n${Array.from({ length: 50 }, (_, at) => `A-${at + 2},A-${at + 1}`).join('\n')}`,
  ],
  [/more than 100,000 rows/, () => 'APP-1\n'.repeat(100_001)],
  [/^This file is over 50 MB/, () => new Uint8Array(51 * 2 ** 20)],
  [/^Unzipped, this workbook is over 200 MB/, () => declaringSize(201 * 2 ** 20)],
  [
    /too many cells/,
    () =>
      workbookWith(`<worksheet>${'<row><c r="XFD1" t="str"><v> </v></c></row>'.repeat(2_000)}</worksheet>`),
  ],
  [/^Line 1 is too long/, () => 'a'.repeat(3_000_000)],
  [/^Line 1 has more columns/, () => 'a,'.repeat(20_000)],
  [/damaged/, () => WORKBOOK.subarray(0, 300)],
  [/old Excel file/, () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  [/not a CSV or Excel/, () => '%PDF-1.7'],
  [/damaged/, () => workbookWith('<worksheet><sheetData><row><c><v>1</v></c></row>')],
  [/no header that it knows/, () => 'Fruit;Kilos\nApple;7\nPear;9'],
  [/no table in it/, () => '<html><body>Sign in</body></html>'],
  [/empty/, () => ' \n,,\n'],
])('refuses with %s', (message, file) => expect(parse(file())).rejects.toThrow(message));

it('keeps every row that it can for a person who goes on despite problems', () => {
  const { tree } = read('Key,Id,Parent\nA-1,1,2\nA-2,2,1\noops,3,2\nA-4,4,3\nA-5,5,9');
  expect([outline(tree.rows), tree.problems.map(({ line }) => line)]).toEqual([
    'A-1 >A-2 >>A-4 A-5',
    [2, 4, 6],
  ]);
});

it('gets back the text that an export kept from being a formula', async () => {
  const names = [
    '=1+1',
    '+1',
    '-1',
    '@x',
    '\tx',
    '\rx',
    "'=1",
    "it's",
    'a;=b',
    'a, "b"\nc',
    '<&> _x0041_ 😀',
  ];
  const table = tableOf([['Level', 'Issue key', 'Summary'], ...names.map((name) => ['1', '', name])]);
  expect(toCsv(table)).not.toMatch(/,"?[=+\-@\t\r]/);
  for (const file of [toCsv(table), toXlsx(table)])
    expect((await parse(file)).map(({ title }) => title)).toEqual(names);
});

it('answers junk and damaged files with a sound tree or a message for a person', async () => {
  const damaged = (file: Uint8Array) =>
    fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { maxLength: 4 }).map((changes) => {
      const copy = Uint8Array.from(file);
      for (const [at, byte] of changes) copy[at] = byte;
      return copy;
    });
  const word = fc.constantFrom(
    ...'Key Level Parent Summary Id A-1 A-2 1 2 3 " , , ; \t \n \n \r sep= é'.split(' '),
  );
  const words = fc.array(word, { maxLength: 60, size: 'max' }).map((all) => all.join(''));
  const junk = fc.oneof(fc.uint8Array(), words, damaged(Buffer.from(CLEAN)), damaged(WORKBOOK));
  await fc.assert(
    fc.asyncProperty(junk, async (file) => {
      const rows = await parse(file).catch((error) => (expect(error).toBeInstanceOf(LensError), []));
      rows.forEach(({ depth, key, title }, at) => {
        expect(depth).toBeLessThanOrEqual((rows[at - 1]?.depth ?? -1) + 1);
        expect(key ?? title).toMatch(/\S/);
      });
    }),
    { seed: 6, numRuns: 500 },
  );
});
