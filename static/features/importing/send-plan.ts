import type { Invoke } from '../../../src/contract/calls';
import { hasCode } from '../../../src/contract/errors';
import { MAX_DEPENDENCIES_PER_IMPORT } from '../../../src/contract/plan-terms';
import type { PortablePlan } from '../../../src/contract/scheduling';
import { chunks } from '../../../src/core/batching/batches';
import { counted } from '../../ui/counted';

const kindsOf = (count: number): string =>
  `the kinds and lags of ${counted(count, 'dependency', 'dependencies')}`;

/** Each part goes on its own, so that a damaged one costs no other. Gives a sentence for all that was left out. */
export async function sendPlan(invoke: Invoke, lensId: string, plan: PortablePlan): Promise<string[]> {
  const { settings, calendar, milestones, dependencies } = plan;
  const parts: [string, PortablePlan][] = [
    ['the date fields and link types', { settings }],
    ['the calendar', { calendar }],
    ['the milestones', { milestones }],
    ...chunks(dependencies ?? [], MAX_DEPENDENCIES_PER_IMPORT).map((some): [string, PortablePlan] => [
      kindsOf(some.length),
      { dependencies: some },
    ]),
  ];
  const losses: string[] = [];
  let unfound = 0;
  for (const [name, part] of parts) {
    if (Object.values<unknown>(part)[0] === undefined) continue;
    try {
      const { settingsFault, lostDependencies = 0 } = await invoke('importPlan', { ...part, lensId });
      if (settingsFault) losses.push(`Left out ${name}. ${settingsFault}`);
      unfound += lostDependencies;
    } catch (error) {
      if (!hasCode(error, 'INVALID')) throw error;
      losses.push(`Left out ${name}, as that part of the file is damaged. ${error.message}`);
    }
  }
  return unfound > 0 ? [...losses, `Left out ${kindsOf(unfound)}, whose issues were not found.`] : losses;
}
