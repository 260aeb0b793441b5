import type { ScreenField } from '../../../src/contract/editing';
import { mapLimited } from '../../../src/core/batching/batches';
import type { JiraPlan } from '../../../src/core/dropping/plan';
import { invoke } from '../../forge/bridge';
import { asRef } from '../../ui/field-values';
import { situationOf } from '../editing/screens';

const MOST_SAMPLES = 12;

export const changesStatus = ({ drops }: JiraPlan): boolean =>
  drops.some(({ sets }) => sets.some(({ field }) => field === 'status'));

/** The fields that the plan's transitions require. One issue of each project, type and status is asked about. */
export async function requiredFields(lensId: string, { drops }: JiraPlan): Promise<ScreenField[]> {
  const kinds = new Map(
    drops.flatMap(({ issue, sets }) => {
      const status = asRef(sets.find(({ field }) => field === 'status')?.value ?? undefined);
      return status ? [[`${issue.key.split('-')[0]} ${situationOf(issue)}`, { issue, status }] as const] : [];
    }),
  );
  const screens = await mapLimited(
    [...kinds.values()].slice(0, MOST_SAMPLES),
    3,
    async ({ issue, status }) => {
      const { transitions } = await invoke('listTransitions', { lensId, issueId: issue.id });
      return transitions.find(({ to }) => to.id === status.id || to.name === status.name)?.fields ?? [];
    },
  );
  return [...new Map(screens.flat().map((field) => [field.id, field])).values()];
}
