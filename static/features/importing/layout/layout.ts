import { issueKeysIn } from '../../../../src/core/issues/issue-keys';
import { keyIn } from '../table/cell-values';
import type { Columns, Doubt } from '../table/columns';
import { hintsAt, rolesNamedIn } from '../table/header-words';
import { filledIn, type Line } from '../table/table';
import { findStart, splitAtNextTable } from './find-header';
import { findNesting } from './find-nesting';
import { findRoles, type Roles } from './find-roles';
import { findSteps } from './find-steps';
import { inWords, type Profile, profilesOf, shareOf, type Sheet } from './profile';

export interface Layout extends Sheet {
  columns: Columns;
  doubts: Doubt[];
  notes: string[];
}

/** Whether a column shows a hierarchy in a way that Lens does not read. */
function looksNested({ at, header, wholes, sample }: Profile, { rows }: Sheet, roles: Roles): boolean {
  if (wholes > 0 || roles.key.includes(at)) return false;
  const varies = new Set(sample).size > 1;
  if (roles.summary.includes(at)) {
    // Dashes or arrows in place of indents, and not the odd summary that starts with one.
    const marks = sample.flatMap((cell) => /^[-–>.*#]+/.exec(cell)?.[0].length ?? []);
    if (new Set(marks).size > 1 && marks.length > sample.length / 3) return true;
  } else if (varies && hintsAt(header, 'tier') && !hintsAt(header, 'phase')) return true;
  if (hintsAt(header, 'children')) {
    const listed = new Set(sample.flatMap(issueKeysIn));
    return rows.some(({ cells }) => roles.key.some((column) => listed.has(cells[column] ?? '')));
  }
  const values = new Set(sample);
  const extendsAnother = (cell: string): boolean =>
    values.has(/^(.*\S) *[>/\\»][^>/\\»]+$/.exec(cell.slice(0, 300))?.[1] ?? '');
  return (
    (varies && hintsAt(header, 'outline')) ||
    (values.size === sample.length && shareOf(sample, extendsAnother) > 0.5)
  );
}

function columnsOf(sheet: Sheet, doubts: Doubt[]): Columns {
  const ofRoles: Doubt[] = [];
  const ofNesting: Doubt[] = [];
  const roles = findRoles(sheet, ofRoles);
  const nesting = findNesting(sheet, roles, ofNesting);
  const isFlat = nesting.by === 'nothing';
  const stepped = isFlat && findSteps(sheet, roles, ofNesting);
  if (stepped) return stepped;
  const unread =
    isFlat && ofNesting.length === 0 && sheet.profiles.find((one) => looksNested(one, sheet, roles));
  if (unread)
    ofNesting.push({
      about: 'nesting',
      question: `The rows come out flat, although ${inWords(unread)} looks like a hierarchy. Can you add a column of levels or parents?`,
    });
  doubts.push(...ofNesting);
  const hasNoSign = roles.key.length + ofNesting.length + rolesNamedIn(sheet.headers) === 0 && isFlat;
  if (hasNoSign || roles.key.length + roles.summary.length + roles.id.length === 0)
    doubts.push({
      about: 'summary',
      question:
        'Lens found no issue keys, no hierarchy and no header that it knows. Which column names the rows?',
    });
  else doubts.push(...ofRoles);
  return { ...roles, nesting };
}

/** Finds the header, beneath any titles, and what the columns mean. `hasHeader` is the person's word on the first. */
export function layoutOf(all: Line[], hasHeader?: boolean): Layout {
  const [first] = all;
  const inOneRow = first && all.length === 1 && filledIn(first).every(keyIn);
  const lines = inOneRow ? filledIn(first).map((cell) => ({ line: first.line, cells: [cell] })) : all;
  const { at, isHeader, sure } = findStart(lines);
  const headers = (hasHeader ?? isHeader) ? (lines[at]?.cells ?? []) : [];
  const { rows, rest } = splitAtNextTable(lines.slice(headers.length > 0 ? at + 1 : at), headers);
  const doubts: Doubt[] = [];
  const notes = at > 0 ? [`The text above line ${lines[at]?.line} is taken for a title, and left out.`] : [];
  if (!sure && hasHeader === undefined)
    doubts.push({ about: 'header', question: `Lens read line ${lines[at]?.line} as a row. Is it a header?` });
  const skipped = lines.slice(0, at).find(({ cells }) => cells.some(keyIn));
  if (skipped)
    doubts.push({
      about: 'rest',
      question: `Line ${skipped.line} names an issue, but stands above the header and is left out. Should it be moved down?`,
    });
  if (rest[0]) {
    const said = `Another table starts on line ${rest[0].line}, and is left out.`;
    if (!rest.some(({ cells }) => cells.some(keyIn))) notes.push(said);
    else
      doubts.push({
        about: 'rest',
        question: `${said} It has issues: can you save it as a file of its own?`,
      });
  }
  const sheet = { headers, rows, profiles: profilesOf(headers, rows) };
  return { ...sheet, columns: columnsOf(sheet, doubts), doubts, notes };
}
