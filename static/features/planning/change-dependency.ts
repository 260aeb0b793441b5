import { LensError } from '../../../src/contract/errors';
import type { DependencyKind, Ends } from '../../../src/contract/plan-terms';
import { closesCycle } from '../../../src/core/schedule/cycles';
import type { LensSchedule, Scheduled } from '../../client/lens-schedule';
import type { LensPage } from '../../page/feature';
import { showError } from '../../ui/flags';
import { ruleInWords } from './plan-words';

export const keyIn = ({ issues }: Scheduled, issueId: string): string => issues.get(issueId)?.key ?? issueId;

export const kindOf = ({ plan }: Scheduled, ends: Ends): DependencyKind | undefined =>
  plan.dependencies.find(({ from, to }) => from === ends.from && to === ends.to);

/** Throws if it would make a cycle. Otherwise it shows at once, and a failure is reported when it comes. */
export function changeDependency(
  { announce }: LensPage,
  schedule: LensSchedule,
  ends: Ends,
  kind: DependencyKind | null,
): void {
  const scheduled = schedule.current();
  const [from, to, { tasks, dependencies }] = [
    keyIn(scheduled, ends.from),
    keyIn(scheduled, ends.to),
    scheduled.plan,
  ];
  if (ends.from === ends.to) throw new LensError('INVALID', 'An issue cannot depend on itself.');
  if (kind && !kindOf(scheduled, ends) && closesCycle(tasks, dependencies, ends))
    throw new LensError('INVALID', `That would make a cycle: ${from} already depends on ${to}.`);
  announce(kind ? ruleInWords(from, to, kind) : `${to} no longer depends on ${from}.`);
  schedule.setDependency(ends, kind).catch((error: unknown) => {
    announce('');
    showError(error, `Could not ${kind ? 'save' : 'remove'} the dependency from ${from} to ${to}`);
  });
}
