import { BASE_FIELDS, KEY_FIELD_IDS } from '../../contract/base-fields';
import { LensError } from '../../contract/errors';
import type { FieldInfo } from '../../contract/fields';
import { DAY } from '../../contract/time';
import { mapLimited } from '../../core/batching/batches';
import { type CatalogueField, fetchFields, fetchOrder, fetchWorkingTime } from '../../jira/fields';
import { type ExtraField, RELATION_FIELDS } from '../../jira/issue-records';
import { asUser, BACKGROUND, type Caller } from '../../jira/request';
import { digest } from '../../storage/digest';
import { missingFieldsKey, readRecentAnswers, writeRecentAnswer } from '../../storage/recent-answers';
import { markFieldsUsed, readSiteFields, writeSiteFields } from '../../storage/site-fields';
import { optional } from '../platform/error-reports';

/** With the base and access fields, this stays within the 100 that a large fetch may name. */
const MOST_CACHED = 80;

const KEY_FIELDS: FieldInfo[] = KEY_FIELD_IDS.map((id) => ({
  id,
  name: 'Key',
  type: 'key',
  multiple: false,
}));

/** Whether a field is cached only when some lens asks for it. */
export const isExtra = (id: string): boolean =>
  ![...BASE_FIELDS, ...RELATION_FIELDS, ...KEY_FIELD_IDS].includes(id);

const infoOf = ({
  id,
  name,
  type,
  multiple,
  order,
  qualifier,
  workingTime,
  sources,
}: FieldInfo): FieldInfo => ({ id, name, type, multiple, order, qualifier, workingTime, sources });

/** Adds what takes a call of its own. */
async function detailed(caller: Caller, field: FieldInfo): Promise<FieldInfo> {
  if (field.type === 'status' || field.type === 'priority')
    return { ...field, order: await fetchOrder(caller, field.type) };
  return field.type === 'duration' ? { ...field, workingTime: await fetchWorkingTime(caller) } : field;
}

export async function listFields(accountId: string): Promise<FieldInfo[]> {
  return (await fetchFields(asUser(accountId))).map(infoOf);
}

/** Stores what Jira says of those of `ids` that it has, and gives it. */
export async function rememberFields(
  caller: Caller,
  ids: readonly string[],
  catalogue?: CatalogueField[],
): Promise<FieldInfo[]> {
  const found = (catalogue ?? (await fetchFields(caller))).filter(({ id }) => ids.includes(id));
  const fields = await mapLimited(found, 2, (field) => detailed(caller, infoOf(field)));
  await writeSiteFields(fields);
  return fields;
}

/** A view may name a field that was deleted. Remembering that for a while keeps each open from asking Jira again. */
async function lookForFields(caller: Caller, ids: readonly string[]): Promise<FieldInfo[]> {
  const asker = caller.accountId ?? 'app';
  if ((await readRecentAnswers(asker, [missingFieldsKey(asker, digest(ids))])).size > 0) return [];
  const at = Date.now();
  const found = await rememberFields(caller, ids);
  const missing = ids.filter((id) => !found.some((field) => field.id === id));
  if (missing.length > 0)
    await optional('fields', writeRecentAnswer(missingFieldsKey(asker, digest(missing)), true, at));
  return found;
}

/**
 * The fields among `ids` that exist, marked as in use. Jira is asked only about ones that no lens uses yet, and never
 * about those of `ifKnown`.
 */
export async function useFields(
  caller: Caller,
  ids: readonly string[],
  ifKnown: readonly string[] = [],
): Promise<FieldInfo[]> {
  const wanted = [...new Set([...ids, ...ifKnown])];
  if (wanted.length === 0) return [];
  const stored = (await readSiteFields()).filter(({ id }) => wanted.includes(id));
  const known = new Map([...KEY_FIELDS, ...stored].map((field) => [field.id, infoOf(field)]));
  const unknown = ids.filter((id) => !known.has(id));
  const fetched = unknown.length > 0 ? await lookForFields(caller, unknown) : [];
  for (const field of fetched) known.set(field.id, field);
  const resting = stored.filter(({ usedAt }) => Date.now() - usedAt > DAY);
  await optional('fields', markFieldsUsed([...resting, ...fetched].map(({ id }) => id)));
  return wanted.flatMap((id) => known.get(id) ?? []);
}

export async function requireField(accountId: string, id: string): Promise<void> {
  if ((await useFields(asUser(accountId), [id])).length > 0) return;
  throw new LensError('INVALID', `Jira has no field "${id}" that Lens can show you.`);
}

/** The extra fields to fetch with any issue, so that one lens's fetch serves the others. */
export async function cachedFields(needed: readonly string[] = []): Promise<ExtraField[]> {
  const used = new Map((await readSiteFields()).map(({ id, sources }) => [id, sources]));
  const ids = [...new Set([...needed, ...used.keys()])].filter(isExtra).slice(0, MOST_CACHED);
  return ids.sort().map((id) => ({ id, sources: used.get(id) ?? [id] }));
}

/** No event tells of a renamed field or of a new order of statuses. */
export async function refreshFields(): Promise<void> {
  const ids = (await readSiteFields()).map(({ id }) => id);
  if (ids.length > 0) await rememberFields(BACKGROUND, ids);
}
