import type { Invoke } from '../../../../src/contract/calls';
import type { CreationResult, IssueToCreate } from '../../../../src/contract/creating';
import { MAX_EDITS_PER_CALL } from '../../../../src/contract/limits';
import type { FileRow } from '../tree/file-tree';

export type Kind = Pick<IssueToCreate, 'projectId' | 'typeId' | 'screen'>;

/** What became of each row that was tried. */
export type Outcomes = ReadonlyMap<FileRow, CreationResult>;

export interface Plan {
  lensId: string;
  /** The folder that the rows go into, if any. */
  folderId: string | undefined;
  rows: FileRow[];
  /** By depth. Rows at a depth that has none stay folders. */
  kinds: (Kind | undefined)[];
}

interface Step {
  row: FileRow;
  issue: IssueToCreate;
  /** The nearest row above it that is or becomes an issue. */
  above?: Step | FileRow;
}

const MAX_CALL_LENGTH = 120_000;

export function keyOf(outcome: CreationResult | undefined): string | undefined {
  return outcome && 'key' in outcome ? outcome.key : undefined;
}

async function idOf(parts: unknown[]): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(parts)));
  return Array.from(new Uint8Array(hash, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A row's request id follows from its place and name, so it is the same after a reload or a mended file. */
async function stepsOf({ lensId, folderId, rows, kinds }: Plan, done: Outcomes): Promise<Step[]> {
  const steps: Step[] = [];
  const path: { name: string; issue?: Step | FileRow }[] = [];
  const namesakes = new Map<string, number>();
  for (const row of rows) {
    const { depth, title = '' } = row;
    const { name: place = '', issue: above } = path[depth - 1] ?? {};
    const written = `${place}/${row.key ?? JSON.stringify(title)}`;
    const name = `${written}#${namesakes.set(written, (namesakes.get(written) ?? 0) + 1).get(written)}`;
    const key = row.key ?? keyOf(done.get(row));
    const kind = key ? undefined : kinds[depth];
    const requestId = kind && (await idOf([lensId, folderId, kind.projectId, name]));
    const step =
      kind && requestId ? { row, above, issue: { ...kind, requestId, summary: title } } : undefined;
    if (step) steps.push(step);
    path[depth] = { name, issue: key ? { ...row, key } : (step ?? above) };
  }
  return steps;
}

/** Creates the rows that `done` has no key for, parents first. Yields all outcomes so far after each call. */
export async function* createRows(invoke: Invoke, plan: Plan, done: Outcomes): AsyncGenerator<Outcomes> {
  const outcomes = new Map([...done].filter(([, outcome]) => keyOf(outcome)));
  let waiting = await stepsOf(plan, outcomes);
  const hasFailed = ({ row }: Step): boolean => outcomes.has(row) && !keyOf(outcomes.get(row));
  const parentOf = ({ above }: Step): string | undefined =>
    above && ('issue' in above ? (keyOf(outcomes.get(above.row)) ?? above.issue.requestId) : above.key);
  while (waiting.length > 0) {
    let length = 0;
    const steps = waiting
      .slice(0, MAX_EDITS_PER_CALL)
      .filter(({ issue }, at) => (length += JSON.stringify(issue).length) < MAX_CALL_LENGTH || at === 0);
    const ids = [...outcomes.values()].flatMap((outcome) => ('id' in outcome ? Number(outcome.id) : []));
    const { results } = await invoke('createIssues', {
      lensId: plan.lensId,
      issues: steps.map((step) => ({ ...step.issue, parent: parentOf(step) })),
      lastId: ids.length > 0 ? String(Math.max(...ids)) : undefined,
    });
    steps.forEach(({ row }, at) => results[at] && outcomes.set(row, results[at]));
    for (const { row, above } of waiting.slice(results.length))
      if (above && 'issue' in above && hasFailed(above))
        outcomes.set(row, { error: 'Its parent was not created.' });
    waiting = waiting.filter(({ row }) => !outcomes.has(row));
    yield new Map(outcomes);
  }
}
