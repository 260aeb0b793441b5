import { hasCode } from '../../../src/contract/errors';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Issue } from '../../../src/contract/issues';
import { mapLimited } from '../../../src/core/batching/batches';
import { itemsOf, textOf } from '../../../src/core/issues/field-order';
import { valueText } from '../../../src/core/views/cell-values';
import { latestSprint } from '../../../src/core/views/view-order';
import { errorMessage } from '../../client/error-message';
import type { IssueChange, Value } from '../../client/issue-changes';
import { asRef } from '../../ui/field-values';
import type { Reading } from '../editing/drafts';
import { statusField, withWorkingTime } from '../editing/screens';
import { cellText } from './cell-text';
import type { JiraOffers } from './jira-offers';
import { matchText } from './match-text';
import type { Entries, Entry, LeftOut } from './range-entries';

export interface CellChange {
  issue: Issue;
  field: FieldInfo;
  expected: Value;
  value: Value;
  transitionId?: string;
}

export interface Plan {
  cells: CellChange[];
  leftOut: LeftOut[];
}

const AT_ONCE = 4;
/** Lens holds this much of a long text, and then an ellipsis. */
const HELD_TEXT = 299;

const isCutShort = ({ field, text }: Entry): boolean =>
  text.endsWith('…') && (field.multiple || (text.length >= HELD_TEXT && text.length <= HELD_TEXT + 2));

/** An issue keeps its closed sprints whatever is set, so only its open one counts. */
function settable(field: FieldInfo, value: Value): Value {
  if (field.type !== 'sprint') return value;
  const latest = latestSprint(itemsOf(value ?? undefined));
  return latest && latest.state !== 'closed' ? latest : null;
}

/** Options go by name, since each project has ids of its own for them. */
const signature = (field: FieldInfo, value: Value): string =>
  JSON.stringify(
    itemsOf(settable(field, value) ?? undefined)
      .map((item) => {
        if (field.type === 'datetime') return String(Date.parse(textOf(item)));
        return typeof item === 'object' && field.type !== 'option' && field.type !== 'status'
          ? item.id
          : textOf(item);
      })
      .sort(),
  );

async function read(entry: Entry, offers: JiraOffers): Promise<Reading & { transitionId?: string }> {
  const { issue, field: column, text, value } = entry;
  if (isCutShort(entry)) return { problem: 'Lens has only the start of this value.' };
  if (column.id === 'status') {
    const transitions = await offers.transitions(issue);
    const statuses = [asRef(issue.fields.status) ?? [], transitions.map(({ to }) => to)].flat();
    const field = statusField([...new Map(statuses.map((status) => [status.id, status])).values()]);
    const reading = await matchText(field, text, () => Promise.resolve([]));
    const status = asRef(reading.value ?? undefined);
    if (!status || status.id === asRef(issue.fields.status)?.id) return reading;
    const leading = transitions.filter(({ to }) => to.id === status.id);
    const transitionId = leading.find(({ fields }) => fields.length === 0)?.id;
    const asked = leading[0]?.fields.map(({ name }) => name).join(', ');
    return transitionId
      ? { ...reading, transitionId }
      : { problem: `This transition asks for ${asked}. Use Set a field.` };
  }
  const offered = await offers.field(issue, column);
  if (!offered) return { problem: 'Jira does not let you edit this field on this issue.' };
  const field = withWorkingTime(offered, column);
  // A filled option is matched again, as another project may not have it.
  if (value !== undefined && value !== null && !field.options) return { value: settable(field, value) };
  return matchText(field, text, (query) => offers.search(issue, field, query));
}

async function planCell(entry: Entry, offers: JiraOffers): Promise<CellChange | LeftOut | undefined> {
  const { issue, field, text } = entry;
  const expected = issue.fields[field.id] ?? null;
  const isSame = (value: Value): boolean => signature(field, value) === signature(field, expected);
  const shown = cellText({
    type: field.type,
    value: expected ?? undefined,
    text: valueText(expected ?? undefined, field),
  });
  if (entry.value === undefined ? text === shown : isSame(entry.value)) return undefined;
  const leave = (why: string): LeftOut => ({ where: `${issue.key}, ${field.name}`, text, why });
  try {
    const { value, problem, transitionId } = await read(entry, offers);
    if (value === undefined) return leave(problem);
    return isSame(value) ? undefined : { issue, field, expected, value, transitionId };
  } catch (error) {
    if (hasCode(error, 'LIMIT', 'NOT_FOUND', 'FORBIDDEN')) return leave(errorMessage(error));
    throw error;
  }
}

/** Matches each entry to a value that Jira will take. Cells that hold their value already are dropped. */
export async function planChanges({ entries, leftOut }: Entries, offers: JiraOffers): Promise<Plan> {
  const planned = (await mapLimited(entries, AT_ONCE, (entry) => planCell(entry, offers))).filter(
    (one) => one !== undefined,
  );
  return {
    cells: planned.filter((one) => 'issue' in one),
    leftOut: [...leftOut, ...planned.filter((one) => 'why' in one)],
  };
}

/** One change for each issue. */
export function changesOf({ cells }: Plan): IssueChange[] {
  const changes = new Map<string, IssueChange>();
  for (const { issue, field, value, expected, transitionId } of cells) {
    const earlier = changes.get(issue.id);
    const sets = [...(earlier?.sets ?? []), { field: field.id, value, expected }];
    changes.set(issue.id, { issue, sets, transitionId: transitionId ?? earlier?.transitionId });
  }
  return [...changes.values()];
}
