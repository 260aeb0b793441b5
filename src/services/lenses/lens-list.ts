import type { Result } from '../../contract/calls';
import type { LensSummary, TrashedLens } from '../../contract/lenses';
import { TRASH_DAYS } from '../../contract/limits';
import type { Notice } from '../../contract/notices';
import { DAY } from '../../contract/time';
import { together } from '../../core/batching/batches';
import { type Personal, readAllPersonal, savePersonal } from '../../storage/lens-people';
import { abilitiesOf, type Access, accessibleLenses } from '../access/permission-service';
import { findPeople, type People } from '../people/people';
import { licenseNotices } from '../platform/invocation';

export function summarise(access: Access, personal: Personal | undefined, people: People): LensSummary {
  const { id, name, description, ownerId, createdAt } = access.lens;
  return {
    id,
    name,
    description,
    createdAt,
    level: access.level,
    can: abilitiesOf(access),
    owner: people(ownerId),
    mine: ownerId === access.accountId,
    favourite: personal?.favourite ?? false,
    openedAt: personal?.openedAt ?? null,
  };
}

export async function listLenses(accountId: string): Promise<Result<'listLenses'>> {
  const [{ accesses, failure }, personal] = await together([
    accessibleLenses(accountId, 'live'),
    readAllPersonal(accountId),
  ]);
  const people = await findPeople(
    accesses.map(({ lens }) => lens.ownerId),
    accountId,
  );
  const lenses = accesses
    .map((access) => summarise(access, personal.get(access.lens.id), people))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const message = `Lenses shared with your groups or roles may be missing. ${failure?.message}`;
  const unverified: Notice[] = failure ? [{ code: 'MEMBERSHIP_UNVERIFIED', message }] : [];
  return { lenses, notices: [...licenseNotices(), ...unverified] };
}

export async function listTrash(accountId: string): Promise<TrashedLens[]> {
  return (await accessibleLenses(accountId, 'trashed')).accesses
    .filter((access) => abilitiesOf(access).delete)
    .map(({ lens }) => ({
      id: lens.id,
      name: lens.name,
      trashedAt: lens.stateAt,
      purgeAt: lens.stateAt + TRASH_DAYS * DAY,
    }))
    .sort((a, b) => b.trashedAt - a.trashedAt);
}

export async function setFavourite({ lens, accountId }: Access, favourite: boolean): Promise<void> {
  await savePersonal(lens.id, accountId, 'favourite', Number(favourite));
}
