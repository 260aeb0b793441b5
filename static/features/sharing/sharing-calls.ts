import type { Level } from '../../../src/contract/lenses';
import type { Grantee, NamedGrantee } from '../../../src/contract/sharing';
import { invoke } from '../../forge/bridge';

/** Everything that is read about one lens's sharing has a query key that starts with this. */
export const sharingKey = (lensId: string): string[] => ['sharing', lensId];

/** No level revokes. */
export async function setLevel(lensId: string, { type, id }: Grantee, level?: Level): Promise<void> {
  const grant = { lensId, granteeType: type, granteeId: id };
  await (level ? invoke('grantAccess', { ...grant, level }) : invoke('revokeAccess', grant));
}

export const searchIn =
  (lensId: string, only?: 'user') =>
  async (query: string): Promise<NamedGrantee[]> =>
    (await invoke('searchGrantees', { lensId, query, only })).grantees;
