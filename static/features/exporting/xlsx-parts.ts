import { MAX_LEVELS } from '../../../src/contract/limits';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XLSX_TYPE = `${TYPE}.sheet`;
export const MAIN_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;

/** Places in the list of cell formats below. Text indented by `n` is `text + n`. */
export const STYLE = { number: 0, header: 1, date: 2, datetime: 3, duration: 4, progress: 5, text: 6 };

const format = (id: number, more = 'fontId="0"', inside = ''): string =>
  `<xf numFmtId="${id}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" ${more}>${inside}</xf>`;

const FORMATS = [
  format(0),
  format(0, 'fontId="1" applyFont="1"'),
  ...[164, 165, 166, 9].map((id) => format(id)),
  // With `quotePrefix`, text stays text even after someone edits the cell.
  ...Array.from({ length: MAX_LEVELS }, (_, indent) =>
    format(
      0,
      'fontId="0" quotePrefix="1" applyAlignment="1"',
      `<alignment horizontal="left" indent="${indent}"/>`,
    ),
  ),
];

const FONT = '<sz val="11"/><name val="Calibri"/>';

const STYLES = `<styleSheet xmlns="${MAIN_NAMESPACE}">
<numFmts count="3"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/><numFmt numFmtId="165" formatCode="yyyy-mm-dd hh:mm"/><numFmt numFmtId="166" formatCode="[h]:mm"/></numFmts>
<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${FORMATS.length}">${FORMATS.join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** The files of a workbook with one sheet, by their paths in the zip. */
export const workbookParts = (sheet: string): Record<string, string> => ({
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>
</Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets><sheet name="Lens" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': STYLES,
  'xl/worksheets/sheet1.xml': sheet,
});
