import type { Person } from '../../../src/contract/lenses';
import type { Grantee, NamedGrantee } from '../../../src/contract/sharing';

export const granteeKey = ({ type, id }: Grantee): string => `${type}:${id ?? ''}`;

export const asGrantee = ({ accountId, name, avatar }: Person): NamedGrantee => ({
  type: 'user',
  id: accountId,
  name,
  avatar,
});

/** A grantee within a sentence. */
export function granteeInWords({ type, name }: NamedGrantee): string {
  if (type === 'everyone') return 'everyone on this site';
  return type === 'user' ? name : `the ${type} “${name}”`;
}
