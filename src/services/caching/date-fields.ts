import type { DateFields } from '../../contract/plan-terms';
import type { PlanSettings } from '../../contract/scheduling';
import { asUser } from '../../jira/request';
import { readSiteFields } from '../../storage/site-fields';
import { loadStandardFields } from './standard-fields';

export const STANDARD_SETTINGS: PlanSettings = { endField: 'duedate', linkTypes: ['Blocks'] };

/** What a lens's settings mean on this site. */
export async function dateFieldsOf(
  accountId: string,
  { startField, endField }: PlanSettings,
): Promise<DateFields> {
  const { fields } = (await readSiteFields([])).standard ?? (await loadStandardFields(asUser(accountId)));
  const ofSite = fields.filter(({ projectId }) => !projectId);
  return {
    start: startField ?? ofSite.find(({ type, name }) => type === 'date' && /^start date$/i.test(name))?.id,
    end: endField,
    sprint: ofSite.find(({ type }) => type === 'sprint')?.id,
  };
}
