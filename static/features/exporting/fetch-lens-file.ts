import type { Invoke } from '../../../src/contract/calls';
import type { LensFile } from '../../../src/contract/transfer';

export async function fetchLensFile(
  invoke: Invoke,
  lensId: string,
): Promise<{ file: LensFile; withheld: number }> {
  let { file, next, withheld } = await invoke('exportLens', { lensId });
  while (next !== null) {
    const more = await invoke('exportLens', { lensId, next });
    file = { ...file, views: file.views.concat(more.file.views), rows: file.rows.concat(more.file.rows) };
    withheld += more.withheld;
    next = more.next;
  }
  return { file: { ...file, ...(await invoke('exportPlan', { lensId })) }, withheld };
}
