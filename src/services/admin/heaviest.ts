import type { Health } from '../../contract/admin';
import { together } from '../../core/batching/batches';
import { deadline } from '../../jira/invocation';
import { readTopSpenders } from '../../jira/rate-limiter';
import { readLensNames } from '../../storage/site-overview';
import { readLargest } from '../../storage/storage-use';
import { findPeople } from '../people/people';
import { optional } from '../platform/error-reports';
import { measureUse } from '../quotas/measure-use';

const SHOWN = 5;
/** Measuring starts on no further lens with less of the invocation left. */
const RESERVE_MS = 22_000;

/** The lenses and the people that use the most. An admin may know every lens's name and owner, so nothing is pruned. */
export async function findHeaviest(adminId: string): Promise<Health['heaviest']> {
  await optional('health', measureUse(deadline(RESERVE_MS)));
  const [spenders, largeLenses, largePeople] = await together([
    readTopSpenders(),
    readLargest('lens_id', SHOWN),
    readLargest('account_id', SHOWN),
  ]);
  const points = {
    lenses: spenders.lenses.map(({ lensId, points }) => ({ id: lensId, amount: points })),
    people: spenders.people.map(({ accountId, points }) => ({ id: accountId, amount: points })),
  };
  const lenses = await readLensNames([...points.lenses, ...largeLenses].map(({ id }) => id));
  const people = await findPeople(
    [...[...points.people, ...largePeople].map(({ id }) => id), ...lenses.map(({ ownerId }) => ownerId)],
    adminId,
  );
  const named = (use: typeof points): Health['heaviest']['points'] => ({
    lenses: use.lenses
      .flatMap(({ id, amount }) => {
        const lens = lenses.find((one) => one.id === id);
        return lens ? { id, name: lens.name, owner: people(lens.ownerId), amount } : [];
      })
      .slice(0, SHOWN),
    people: use.people.slice(0, SHOWN).map(({ id, amount }) => ({ id, person: people(id), amount })),
  });
  return { points: named(points), bytes: named({ lenses: largeLenses, people: largePeople }) };
}
