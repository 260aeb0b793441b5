import type { Payload, Result } from '../../contract/calls';
import type { Dependency } from '../../contract/plan-terms';
import type { PlanLosses, PortablePlan } from '../../contract/scheduling';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { digest } from '../../storage/digest';
import { dependencyEntry, type PlanEntry, readCommonPlan, writeEntries } from '../../storage/plans';
import type { Access } from '../access/permission-service';
import { readVisible } from '../access/visible-issues';
import { chargeBytes } from '../quotas/charges';
import { lookUpKeys } from '../rows/add-issues';
import { calendarEntry, faultIn, settingsEntry } from './plan-settings';
import { dependenciesAmong, shownIssueIds } from './read-plan';
import { bytesOf, storeEntries } from './store-entries';

/** What this person sees of a plan, but for its baselines. Dependencies name issues by id. */
async function carried(access: Access): Promise<PortablePlan> {
  const { settings, calendar, milestones } = await readCommonPlan(access.lens.id);
  const dependencies = await dependenciesAmong(access.lens.id, () => shownIssueIds(access));
  return {
    settings,
    calendar,
    milestones: milestones.map(({ name, date }) => ({ name, date })),
    dependencies,
  };
}

/** A milestone's id follows from it, so that storing the same again adds nothing. */
const entriesOf = ({ settings, calendar, milestones = [], dependencies = [] }: PortablePlan): PlanEntry[] => [
  ...(settings ? [settingsEntry(settings)] : []),
  ...(calendar ? [calendarEntry(calendar)] : []),
  ...milestones.map((body): PlanEntry => ({ kind: 'milestone', id: digest(body.name, body.date), body })),
  ...dependencies.map(dependencyEntry),
];

/** Gives the function that puts the plan into a new lens, or nothing if there is no plan to copy. */
export async function planCopier(access: Access): Promise<((lensId: string) => Promise<void>) | undefined> {
  const entries = entriesOf(await carried(access));
  if (entries.length === 0) return undefined;
  return async (lensId) => {
    await chargeBytes(access.accountId, lensId, bytesOf(entries));
    await writeEntries(lensId, entries, 0);
  };
}

const renamed = (
  { dependencies = [] }: PortablePlan,
  nameOf: (end: string) => string | undefined,
): Dependency[] =>
  dependencies.flatMap((dependency) => {
    const [from, to] = [nameOf(dependency.from), nameOf(dependency.to)];
    return from && to ? { ...dependency, from, to } : [];
  });

const endsIn = ({ dependencies = [] }: PortablePlan): string[] => [
  ...new Set(dependencies.flatMap(({ from, to }) => [from, to])),
];

export async function exportPlan(access: Access): Promise<Result<'exportPlan'>> {
  const plan = await carried(access);
  if (entriesOf(plan).length === 0) return {};
  const { issues, failure } = await readVisible(access.accountId, endsIn(plan));
  if (failure) throw failure;
  const keys = new Map(issues.map(({ id, key }) => [id, key]));
  return { plan: { ...plan, dependencies: renamed(plan, (id) => keys.get(id)) } };
}

/** Settings that name another site's fields or link types give way to the defaults. */
export async function importPlan(access: Access, plan: Payload<'importPlan'>): Promise<PlanLosses> {
  const { accountId } = access;
  const keyOf = (text: string): string[] => issueKeysIn(text).slice(0, 1);
  const { found } = await lookUpKeys(accountId, [...new Set(endsIn(plan).flatMap(keyOf))]);
  const settingsFault = plan.settings && (await faultIn(accountId, plan.settings));
  const settings = settingsFault ? undefined : plan.settings;
  const dependencies = renamed(plan, (text) => found.get(keyOf(text).join())?.id);
  await storeEntries(access, entriesOf({ ...plan, settings, dependencies }));
  return { settingsFault, lostDependencies: (plan.dependencies?.length ?? 0) - dependencies.length };
}
