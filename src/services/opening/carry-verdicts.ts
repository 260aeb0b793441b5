import { unpackIds } from '../../storage/id-packing';
import { type Asking, filterVisible, FRESH_MS, type Visibility } from '../access/browse-filter';
import type { Cursor } from './cursor';
import type { Unshown } from './unshown';

/** The verdicts that a page has brought back, and Jira's new ones on those that a change has `voided`. */
interface Carried {
  shown: string;
  unshown: Unshown | undefined;
  cursor: Pick<Cursor, 'freshUntil' | 'unshownUntil'>;
  voided: readonly string[];
  again: Visibility;
}

/** What the viewer may see of `issueIds`, asking Jira only about the rest. `gained` are visible and were not shown. */
export async function carryVerdicts(
  accountId: string,
  issueIds: readonly string[],
  { shown, unshown, cursor, voided, again }: Carried,
  asking: Asking,
): Promise<{ visibility: Visibility; gained: Set<string> }> {
  const visible = new Set(unpackIds(shown));
  const decided = new Set(voided);
  for (const id of voided) if (!again.visible.has(id)) visible.delete(id);

  // Every issue that is not in here was shown.
  const times = new Map(voided.map((id) => [id, again.decidedAt(id)]));
  const [gained, unknown] = [new Set<string>(), new Set<string>()];
  for (const id of issueIds) {
    if (visible.has(id)) continue;
    if (decided.has(id) ? again.visible.has(id) : unshown?.visible.has(id)) gained.add(id);
    else if (decided.has(id) ? again.blocked.has(id) : !unshown?.hidden.has(id)) unknown.add(id);
    if (!decided.has(id)) times.set(id, cursor.unshownUntil - FRESH_MS);
  }
  const rest = await filterVisible(accountId, [...unknown], asking);
  for (const id of unknown) times.set(id, rest.decidedAt(id));
  for (const id of rest.visible) gained.add(id);
  for (const id of gained) visible.add(id);

  const decidedAt = (id: string): number | undefined =>
    times.has(id) ? times.get(id) : cursor.freshUntil - FRESH_MS;
  return { visibility: { ...rest, visible, decidedAt }, gained };
}
