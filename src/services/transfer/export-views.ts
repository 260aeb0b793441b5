import type { PortableView } from '../../contract/transfer';
import { countFitting } from '../../core/batching/bytes';
import { digest } from '../../storage/digest';
import type { Access } from '../access/permission-service';
import { portableViews } from '../views/views';

/** Of a resolver's 5 MB. Rows get what the views leave. */
export const EXPORT_BYTES = 4_800_000;
const VIEW_BYTES = 4_200_000;

/**
 * The views that one answer of an export carries: from the first, or else from `place`. It gives the place of any that
 * are left, and nothing if the views have changed since `place` was given.
 */
export async function viewsToExport(
  access: Access,
  place?: string,
): Promise<{ views: PortableView[]; rest?: string } | undefined> {
  const all = await portableViews(access);
  const state = digest(all);
  const [sent = '0', expected = state] = place?.split('.') ?? [];
  if (expected !== state) return undefined;
  const left = all.slice(Number(sent));
  const count = countFitting(left, VIEW_BYTES);
  return {
    views: left.slice(0, count),
    rest: count < left.length ? `${Number(sent) + count}.${state}` : undefined,
  };
}
