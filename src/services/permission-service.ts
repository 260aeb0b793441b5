import { lensNotFound } from '../contract/errors';
import type { Abilities, Level } from '../contract/lenses';
import { type LensRecord, readLens, readOwnedLenses } from '../storage/lenses';

/** Proof that a person holds `level` on `lens`. Use cases take this, so none can run unauthorised. */
export interface Access {
  accountId: string;
  lens: LensRecord;
  level: Level;
}

export type Shelf = 'live' | 'trashed';

export async function checkPermission(
  lensId: string,
  accountId: string,
  _level: Level,
  shelf: Shelf = 'live',
): Promise<Access> {
  const lens = await readLens(lensId);
  if (lens?.state !== shelf || lens.ownerId !== accountId) throw lensNotFound();
  return { accountId, lens, level: 'control' };
}

export async function accessibleLenses(accountId: string, shelf: Shelf): Promise<Access[]> {
  return (await readOwnedLenses(accountId, shelf)).map((lens) => ({ accountId, lens, level: 'control' }));
}

export function abilitiesOf({ level }: Access): Abilities {
  return { edit: level !== 'view', rename: level !== 'view', duplicate: true, delete: level === 'control' };
}
