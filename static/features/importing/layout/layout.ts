import { keyIn, leadingKeyIn } from '../table/cell-values';
import type { Columns, Doubt } from '../table/columns';
import { columnsNamed, hintsAt, rolesNamedIn } from '../table/header-words';
import { filledIn, type Line } from '../table/table';
import { findStart, splitAtNextTable } from './find-header';
import { findNesting } from './find-nesting';
import { findRoles } from './find-roles';
import { findSteps } from './nesting-shapes';
import { inWords, profilesOf, type Sheet } from './profile';

export interface Layout extends Sheet {
  columns: Columns;
  doubts: Doubt[];
  notes: string[];
}

function columnsOf(sheet: Sheet, doubts: Doubt[]): Columns {
  const ofRoles: Doubt[] = [];
  const roles = findRoles(sheet, ofRoles);
  const nesting = findNesting(sheet, roles, doubts);
  const steps = nesting.by === 'nothing' ? findSteps(sheet) : undefined;
  // A key for issues beside a summary for folders also makes two steps.
  const isKeyAndSummary =
    steps?.length === 2 &&
    [...roles.key, ...roles.summary].filter((at) => steps.includes(at)).length === 2 &&
    sheet.headers.length > 0;
  const named = columnsNamed(sheet.headers, 'summary');
  if (steps && !isKeyAndSummary && named.every((at) => steps.includes(at))) {
    const hasKeys = sheet.profiles.some(({ at, sample }) => steps.includes(at) && sample.some(leadingKeyIn));
    const key = roles.key.filter((at) => !steps.includes(at));
    return {
      key: key.length === 0 && hasKeys ? steps : key,
      summary: steps,
      id: [],
      nesting: { by: 'steps', columns: steps },
    };
  }
  const hasNoSign = roles.key.length === 0 && nesting.by === 'nothing' && rolesNamedIn(sheet.headers) === 0;
  if (hasNoSign || roles.key.length + roles.summary.length + roles.id.length === 0)
    doubts.push({
      about: 'summary',
      question:
        'Lens found no issue keys, no hierarchy and no header that it knows. Which column names the rows?',
    });
  else doubts.push(...ofRoles);
  const unread = sheet.profiles.find(
    ({ at, header, wholes, sample }) =>
      hintsAt(header, 'outline', 'epicAlone') &&
      wholes === 0 &&
      new Set(sample).size > 1 &&
      !roles.key.includes(at) &&
      (hintsAt(header, 'outline') || !roles.summary.includes(at)),
  );
  if (unread && nesting.by === 'nothing' && doubts.length === 0)
    doubts.push({
      about: 'nesting',
      question: `The rows come out flat, although ${inWords(unread)} looks like a hierarchy. Can you add a column of levels or parents?`,
    });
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
