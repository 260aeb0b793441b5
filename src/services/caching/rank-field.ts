import type { Caller } from '../../jira/request';
import { standardFields } from './standard-fields';

/** A site without Jira Software has none. */
export async function rankFieldId(caller: Caller): Promise<string | undefined> {
  return (await standardFields(caller)).find(({ name, planning }) => planning && name === 'Rank')?.id;
}
