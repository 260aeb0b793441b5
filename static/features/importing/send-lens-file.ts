import type { Invoke } from '../../../src/contract/calls';
import { MAX_VIEW_BYTES, MAX_VIEWS } from '../../../src/contract/limits';
import type { LensFile } from '../../../src/contract/transfer';
import { countFitting } from '../../../src/core/batching/bytes';
import { sendPlan } from './send-plan';
import { badFile } from './table/table';

/** The plan follows the request, as do views that do not fit it. Sending the same again finishes the job and adds nothing twice. */
export async function sendLensFile(
  invoke: Invoke,
  { name, description, views, plan }: LensFile,
  partIds: string[],
  requestId: string,
  onLoss: (sentence: string) => void = () => undefined,
): Promise<string> {
  if (views.length > MAX_VIEWS) throw badFile(`A lens can have at most ${MAX_VIEWS} views.`);
  const fits = countFitting(views, MAX_VIEW_BYTES) === views.length;
  const ordered = fits ? views : views.toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault));
  const count = countFitting(ordered, MAX_VIEW_BYTES);
  const { id } = await invoke('importLens', {
    requestId,
    name,
    description,
    partIds,
    views: ordered.slice(0, count),
  });
  for (const [at, view] of ordered.slice(count).entries()) {
    await invoke('createView', {
      lensId: id,
      requestId: `${at}-${requestId}`.slice(0, 36),
      name: view.name,
      config: view.config,
    });
  }
  if (plan) for (const loss of await sendPlan(invoke, id, plan)) onLoss(loss);
  return id;
}
