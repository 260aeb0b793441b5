import type { Dependency, Ends } from '../contract/plan-terms';
import type { Baseline, Milestone, PlanCalendar, PlanSettings } from '../contract/scheduling';
import type { Part } from './joined-read';
import { selectAll } from './paged-reads';
import { insertMany, marks, select, unlessOlder, write } from './sql';

interface Bodies {
  settings: PlanSettings;
  calendar: PlanCalendar;
  milestone: Omit<Milestone, 'id'>;
  baseline: Omit<Baseline, 'id'>;
  dependency: Pick<Dependency, 'type' | 'lag'>;
}

type Kind = keyof Bodies;

/** Each is a row of its own, so that two people's changes to a plan never overwrite each other. */
export type PlanEntry = { [K in Kind]: { kind: K; id: string; body: Bodies[K] } }[Kind];

/** All but the dependencies, and so the same for every viewer. */
export interface CommonPlan {
  settings?: PlanSettings;
  calendar?: PlanCalendar;
  milestones: Milestone[];
  baselines: Baseline[];
}

const FOR_ALL = "kind IN ('settings', 'calendar', 'milestone', 'baseline')";
const ID_PAIR = ' ';

/** Of a lens's head. It changes with the common plan, and is `null` without one. */
export const PLAN_MARK = `(SELECT CONCAT(COUNT(*), ' ', SUM(changed_at + CRC32(body))) FROM lens_plans WHERE lens_id = ? AND ${FOR_ALL})`;

export interface StoredDependency {
  id: string;
  body: string;
}

/** Also of the head. Dependencies are no part of the mark, as a change between hidden issues must not show. */
export const dependencyChangesPart = (lensId: string, since: number): Part => ({
  columns: 'id, body',
  from: "lens_plans WHERE lens_id = ? AND kind = 'dependency' AND changed_at >= ? ORDER BY changed_at DESC LIMIT 1000",
  params: [lensId, since],
});

export function toDependency({ id, body }: StoredDependency): Dependency {
  const [from = '', to = ''] = id.split(ID_PAIR);
  return { from, to, ...(JSON.parse(body) as Bodies['dependency']) };
}

export const dependencyId = ({ from, to }: Pick<Dependency, 'from' | 'to'>): string => from + ID_PAIR + to;

export const dependencyEntry = ({ type, lag, ...ends }: Dependency): PlanEntry => ({
  kind: 'dependency',
  id: dependencyId(ends),
  body: { type, lag },
});

/** At the limits this is about 300 KB. */
export async function readCommonPlan(lensId: string): Promise<CommonPlan> {
  const rows = await select<{ kind: Kind; id: string; body: string }>(
    `SELECT kind, id, body FROM lens_plans WHERE lens_id = ? AND ${FOR_ALL} ORDER BY kind, id LIMIT 1000`,
    lensId,
  );
  const all = <K extends Kind>(kind: K): { id: string; body: Bodies[K] }[] =>
    rows
      .filter((row) => row.kind === kind)
      .map(({ id, body }) => ({ id, body: JSON.parse(body) as Bodies[K] }));
  return {
    settings: all('settings')[0]?.body,
    calendar: all('calendar')[0]?.body,
    milestones: all('milestone')
      .map(({ id, body }) => ({ id, ...body }))
      .sort((a, b) => a.date.localeCompare(b.date) || a.name.localeCompare(b.name)),
    baselines: all('baseline')
      .map(({ id, body }) => ({ id, ...body }))
      .sort((a, b) => a.savedAt - b.savedAt),
  };
}

/** Those that are not FS with no lag. */
export async function readDependencies(lensId: string): Promise<Dependency[]> {
  const rows = await selectAll<StoredDependency>({
    columns: 'id, body',
    rowBytes: 100,
    from: 'lens_plans',
    where: "lens_id = ? AND kind = 'dependency'",
    params: [lensId],
    key: 'id',
    rows: 20_000,
  });
  return rows.map(toDependency).filter(({ type, lag }) => type !== 'FS' || lag !== 0);
}

export async function readKind(lensId: string, ends: Ends): Promise<Bodies['dependency']> {
  const [row] = await select<{ body: string }>(
    "SELECT body FROM lens_plans WHERE lens_id = ? AND kind = 'dependency' AND id = ?",
    lensId,
    dependencyId(ends),
  );
  return row ? (JSON.parse(row.body) as Bodies['dependency']) : { type: 'FS', lag: 0 };
}

/** How many of a kind the lens has, and how many of those are among `ids`. */
export async function countEntries(
  lensId: string,
  kind: Kind,
  ids: readonly string[],
): Promise<{ all: number; among: number }> {
  const [row] = await select<{ total: string; among: string | null }>(
    `SELECT COUNT(*) AS total, SUM(id IN (${marks(ids)})) AS among FROM lens_plans WHERE lens_id = ? AND kind = ?`,
    ...[...ids, lensId, kind],
  );
  return { all: Number(row?.total ?? 0), among: Number(row?.among ?? 0) };
}

export const writeEntries = (lensId: string, entries: readonly PlanEntry[], at = Date.now()): Promise<void> =>
  insertMany(
    'INSERT INTO lens_plans (lens_id, kind, id, body, changed_at)',
    entries.map(({ kind, id, body }) => [lensId, kind, id, JSON.stringify(body), at]),
    unlessOlder('changed_at', ['body']),
  );

export async function deleteEntry(lensId: string, kind: Kind, id: string): Promise<void> {
  await write('DELETE FROM lens_plans WHERE lens_id = ? AND kind = ? AND id = ?', lensId, kind, id);
}
