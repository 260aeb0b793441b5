import type { Payload, Result } from '../../contract/calls';
import { byName, latestTrashed } from '../../contract/lens-order';
import type { LensSummary, TrashedLens } from '../../contract/lenses';
import { TRASH_DAYS } from '../../contract/limits';
import type { Notice } from '../../contract/notices';
import { DAY } from '../../contract/time';
import { together } from '../../core/batching/batches';
import { countFitting, jsonBytes } from '../../core/batching/bytes';
import { type Reach, type ReachedLens, readReachedLenses } from '../../storage/granted-lenses';
import { type Personal, readAllPersonal, savePersonal } from '../../storage/lens-people';
import { abilitiesOf, type Access, reachOf } from '../access/permission-service';
import { findPeople, type People } from '../people/people';
import { licenseNotices } from '../platform/invocation';

/** Of a resolver's 5 MB. */
const LIST_BYTES = 4_800_000;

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

/** Reads no further than an answer can hold. With `more`, there may be lenses after these. */
async function readSome(reach: Reach, after?: string): Promise<{ found: ReachedLens[]; more: boolean }> {
  const found: ReachedLens[] = [];
  let bytes = 0;
  for await (const one of readReachedLenses(reach, after)) {
    found.push(one);
    if ((bytes += jsonBytes(one.lens)) > LIST_BYTES) return { found, more: true };
  }
  return { found, more: false };
}

/** `items` stand for the found lenses, one each. */
function fitting<Item>(
  items: Item[],
  { found, more }: { found: ReachedLens[]; more: boolean },
): { lenses: Item[]; next?: string } {
  const count = countFitting(items, LIST_BYTES);
  const next = more || count < items.length ? found[count - 1]?.cursor : undefined;
  return { lenses: items.slice(0, count), next };
}

export async function listLenses(
  accountId: string,
  { after }: Payload<'listLenses'>,
): Promise<Result<'listLenses'>> {
  const [{ reach, failure }, personal] = await together([
    reachOf(accountId, 'live'),
    readAllPersonal(accountId),
  ]);
  const some = await readSome(reach, after);
  const people = await findPeople(
    some.found.map(({ lens }) => lens.ownerId),
    accountId,
  );
  const { lenses, next } = fitting(
    some.found.map(({ lens, level }) => summarise({ accountId, lens, level }, personal.get(lens.id), people)),
    some,
  );
  const message = `Lenses shared with your groups or roles may be missing. ${failure?.message}`;
  const unverified: Notice[] = failure ? [{ code: 'MEMBERSHIP_UNVERIFIED', message }] : [];
  return { lenses: lenses.sort(byName), next, notices: [...licenseNotices(), ...unverified] };
}

export async function listTrash(
  accountId: string,
  { after }: Payload<'listTrash'>,
): Promise<Result<'listTrash'>> {
  const { found, more } = await readSome((await reachOf(accountId, 'trashed')).reach, after);
  const theirs = found.filter(({ lens, level }) => abilitiesOf({ accountId, lens, level }).delete);
  const { lenses, next } = fitting(
    theirs.map(({ lens }): TrashedLens => ({
      id: lens.id,
      name: lens.name,
      trashedAt: lens.stateAt,
      purgeAt: lens.stateAt + TRASH_DAYS * DAY,
    })),
    // Lenses that they control come first.
    { found: theirs, more: more && theirs.length === found.length },
  );
  return { lenses: lenses.sort(latestTrashed), next };
}

export async function setFavourite({ lens, accountId }: Access, favourite: boolean): Promise<void> {
  await savePersonal(lens.id, accountId, 'favourite', Number(favourite));
}
