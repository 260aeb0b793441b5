import type { Caller } from '../../jira/request';
import { readSiteFields } from '../../storage/site-fields';
import { loadStandardFields } from './standard-fields';

/** A site without Jira Software has none. */
export async function rankFieldId(caller: Caller): Promise<string | undefined> {
  const { standard } = await readSiteFields([], true);
  const { fields } = standard ?? (await loadStandardFields(caller));
  return fields.find(({ name, planning }) => planning && name === 'Rank')?.id;
}
