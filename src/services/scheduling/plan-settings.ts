import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import type { PlanCalendar, PlanSettings } from '../../contract/scheduling';
import { asUser } from '../../jira/request';
import { deleteEntry, type PlanEntry } from '../../storage/plans';
import type { Access } from '../access/permission-service';
import { dateFieldsOf } from '../caching/date-fields';
import { useFields } from '../caching/fields';
import { announceChange } from '../live/live-updates';
import { findLinkTypes } from './read-plan';
import { storeEntries } from './store-entries';

export const calendarEntry = ({ weekdays, holidays }: PlanCalendar): PlanEntry => ({
  kind: 'calendar',
  id: '',
  body: { weekdays: [...new Set(weekdays)].sort(), holidays: [...new Set(holidays)].sort() },
});

export const settingsEntry = ({ startField, endField, linkTypes }: PlanSettings): PlanEntry => ({
  kind: 'settings',
  id: '',
  body: { startField, endField, linkTypes: [...new Set(linkTypes)] },
});

/** Why these settings cannot work on this site, if they cannot. */
export async function faultIn(accountId: string, settings: PlanSettings): Promise<string | undefined> {
  const { start, end } = await dateFieldsOf(accountId, settings);
  if (start === end) return 'The start and the end must be two different fields.';
  const named = [settings.startField ?? [], end].flat();
  const known = await useFields(asUser(accountId), named);
  const unfit = named.find((id) => !known.some((field) => field.id === id && field.type === 'date'));
  if (unfit) return `Jira has no date field "${unfit}" that Lens can show you.`;
  const missing = settings.linkTypes[(await findLinkTypes(accountId, settings.linkTypes)).indexOf(undefined)];
  return missing && `Jira has no link type "${missing}".`;
}

export async function setPlanSettings(access: Access, settings: Payload<'setPlanSettings'>): Promise<void> {
  const fault = await faultIn(access.accountId, settings);
  if (fault) throw new LensError('INVALID', fault);
  await storeEntries(access, [settingsEntry(settings)]);
}

export const setCalendar = (access: Access, calendar: Payload<'setCalendar'>): Promise<void> =>
  storeEntries(access, [calendarEntry(calendar)]);

export const setMilestone = (
  access: Access,
  { milestoneId, name, date }: Payload<'setMilestone'>,
): Promise<void> => storeEntries(access, [{ kind: 'milestone', id: milestoneId, body: { name, date } }]);

export async function removeMilestone(
  { lens }: Access,
  { milestoneId }: Payload<'removeMilestone'>,
): Promise<void> {
  await deleteEntry(lens.id, 'milestone', milestoneId);
  await announceChange(lens.id);
}
