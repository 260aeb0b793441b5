import { BASE_FIELDS } from '../contract/base-fields';
import { LensError } from '../contract/errors';
import type { FieldInfo } from '../contract/fields';
import { DAY } from '../contract/time';
import { type CatalogueField, fetchFields, fetchOrder } from '../jira/fields';
import { RELATION_FIELDS } from '../jira/issue-records';
import { asUser, BACKGROUND, type Caller } from '../jira/request';
import { markFieldsUsed, readSiteFields, writeSiteFields } from '../storage/site-fields';
import { mapLimited } from '../tree/batches';
import { optional } from './error-reports';

/** With the base and access fields, this stays within the 100 that a large fetch may name. */
const MOST_CACHED = 80;

/** JQL calls it `key` and the field list `issuekey`; both work. */
const KEY_FIELDS: FieldInfo[] = ['key', 'issuekey'].map((id) => ({
  id,
  name: 'Key',
  type: 'key',
  multiple: false,
}));

/** Whether a field is cached only when some lens asks for it. */
export const isExtra = (id: string): boolean =>
  ![...BASE_FIELDS, ...RELATION_FIELDS, ...KEY_FIELDS.map((field) => field.id)].includes(id);

const infoOf = ({ id, name, type, multiple, order }: FieldInfo): FieldInfo => ({
  id,
  name,
  type,
  multiple,
  order,
});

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
  const fields = await mapLimited(found, 2, async (field) =>
    infoOf(
      field.type === 'status' || field.type === 'priority'
        ? { ...field, order: await fetchOrder(caller, field.type) }
        : field,
    ),
  );
  await writeSiteFields(fields);
  return fields;
}

/** The fields among `ids` that exist, marked as in use. Jira is asked only about ones that no lens uses yet. */
export async function useFields(caller: Caller, ids: readonly string[]): Promise<FieldInfo[]> {
  if (ids.length === 0) return [];
  const stored = (await readSiteFields()).filter(({ id }) => ids.includes(id));
  const known = new Map([...KEY_FIELDS, ...stored].map((field) => [field.id, infoOf(field)]));
  const unknown = ids.filter((id) => !known.has(id));
  const fetched = unknown.length > 0 ? await rememberFields(caller, unknown) : [];
  for (const field of fetched) known.set(field.id, field);
  const resting = stored.filter(({ usedAt }) => Date.now() - usedAt > DAY);
  await optional('fields', markFieldsUsed([...resting, ...fetched].map(({ id }) => id)));
  return [...new Set(ids)].flatMap((id) => known.get(id) ?? []);
}

export async function requireField(accountId: string, id: string): Promise<void> {
  if ((await useFields(asUser(accountId), [id])).length > 0) return;
  throw new LensError('INVALID', `Jira has no field "${id}" that Lens can show you.`);
}

/** The extra fields to fetch with any issue, so that one lens's fetch serves the others. */
export async function cachedFields(needed: readonly string[] = []): Promise<string[]> {
  const used = (await readSiteFields()).map(({ id }) => id);
  return [...new Set([...needed, ...used])].filter(isExtra).slice(0, MOST_CACHED).sort();
}

/** No event tells of a renamed field or of a new order of statuses. */
export async function refreshFields(): Promise<void> {
  const ids = (await readSiteFields()).map(({ id }) => id);
  if (ids.length > 0) await rememberFields(BACKGROUND, ids);
}
