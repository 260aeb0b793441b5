import type { AuditPage, Grantee } from '../../contract/sharing';
import { ENTRIES_PER_PAGE, readActs } from '../../storage/audit-trail';
import { nameGrantees } from '../people/grantees';

/** One lens's trail, for someone with control of it; or with `null` the site's, for an admin. */
export async function listAudit(
  accountId: string,
  lensId: string | null,
  before?: string,
): Promise<AuditPage> {
  const [at, id] = before?.split(':') ?? [];
  const acts = await readActs(lensId, id ? { at: Number(at), id } : undefined);
  const actor = (actorId: string): Grantee => ({ type: 'user', id: actorId });
  const named = await nameGrantees(
    accountId,
    acts.flatMap(({ actorId, grantee }) => [actor(actorId), grantee ?? []].flat()),
  );
  const last = acts[ENTRIES_PER_PAGE - 1];
  return {
    entries: acts.map(({ actorId, lens, grantee, detail, ...act }) => {
      const { name, avatar } = named(actor(actorId));
      return {
        ...act,
        actor: { accountId: actorId, name, avatar },
        lens: lens ?? null,
        grantee: grantee ? named(grantee) : null,
        detail: detail ?? null,
      };
    }),
    next: last ? `${last.at}:${last.id}` : null,
  };
}
