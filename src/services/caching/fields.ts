import { BASE_FIELD_INFO, KEY_FIELD_IDS, ORDERED_FIELDS } from '../../contract/base-fields';
import { LensError } from '../../contract/errors';
import type { FieldInfo } from '../../contract/fields';
import { DAY } from '../../contract/time';
import { mapLimited } from '../../core/batching/batches';
import { type CatalogueField, fetchCatalogue, fetchNamed, isCustom } from '../../jira/fields';
import { appFor, asUser, BACKGROUND, type Caller } from '../../jira/request';
import {
  markFieldsUsed,
  readSiteFields,
  readUsedFieldIds,
  type SiteField,
  writeSiteFields,
} from '../../storage/site-fields';
import { optional } from '../platform/error-reports';
import { refreshNames } from './names';
import { askForFields, fieldsSeenBy } from './seen-fields';
import { customPlanningIn, isExtra, loadStandardFields, toSiteField } from './standard-fields';
import { refreshVersions, VERSION_FIELDS } from './versions';

export { isExtra };

/** Of a site whose lenses use no other custom field, the list of fields is read this often. */
const STANDARD_KEPT_MS = 7 * DAY;
/** Keeps a field's row within one statement. */
const MOST_STATUSES = 2_000;

const KEY_FIELDS: FieldInfo[] = KEY_FIELD_IDS.map((id) => ({
  id,
  name: 'Key',
  type: 'key',
  multiple: false,
}));

const infoOf = ({
  id,
  name,
  type,
  multiple,
  order,
  qualifier,
  workingTime,
  sources,
}: FieldInfo): FieldInfo => ({
  ...{ id, name, type, multiple, order, qualifier, workingTime, sources },
});

const baseField = (id: string, order?: string[]): SiteField[] =>
  BASE_FIELD_INFO.filter((field) => field.id === id).map((field) => ({ ...field, clause: null, order }));

/** Adds what takes a call of its own. */
async function detailed(caller: Caller, field: SiteField): Promise<SiteField> {
  const app = appFor(caller.accountId);
  if (field.type === 'status' || field.type === 'priority')
    return { ...field, order: (await fetchNamed(app, field.type)).map(({ id }) => id) };
  if (field.format !== 'time-in-status') return field;
  const statuses = (await fetchNamed(app, 'status')).slice(0, MOST_STATUSES);
  return {
    ...field,
    statusNames: Object.fromEntries(statuses.map(({ id, name }) => [id, name.slice(0, 60)])),
  };
}

async function store(caller: Caller, fields: readonly SiteField[]): Promise<SiteField[]> {
  const whole = await mapLimited(fields, 2, (field) => detailed(caller, field));
  await writeSiteFields(whole);
  return whole;
}

/** Stores the custom fields among `ids`, whose names in a catalogue are the same in every language. */
export const rememberFields = (
  caller: Caller,
  ids: readonly string[],
  catalogue: readonly CatalogueField[],
): Promise<SiteField[]> =>
  store(caller, catalogue.filter(({ id }) => isCustom(id) && ids.includes(id)).map(toSiteField));

export async function listFields(accountId: string): Promise<FieldInfo[]> {
  const catalogue = await askForFields(accountId);
  let { standard } = await readSiteFields([]);
  const isKnown = ({ id, projectId }: CatalogueField): boolean =>
    projectId !== undefined || standard?.fields.some((field) => field.id === id) === true;
  if (!standard || !customPlanningIn(catalogue).every(isKnown))
    standard = await loadStandardFields(asUser(accountId));
  const names = new Map(
    standard.fields.flatMap(({ id, name }) => (isCustom(id) ? [] : [[id, name] as const])),
  );
  return catalogue.map((field) => infoOf({ ...field, name: names.get(field.id) ?? field.name }));
}

async function customFields(
  caller: Caller,
  ids: string[],
  known: ReadonlyMap<string, SiteField>,
): Promise<SiteField[]> {
  if (ids.length === 0) return [];
  const unknown = ids.filter((id) => !known.has(id));
  if (caller.as === 'user' && caller.accountId) {
    const { fields, catalogue = [] } = await fieldsSeenBy(caller.accountId, ids, known);
    await rememberFields(caller, unknown, catalogue);
    return fields;
  }
  const found = unknown.length > 0 ? await rememberFields(caller, unknown, await fetchCatalogue(caller)) : [];
  return [...ids.flatMap((id) => known.get(id) ?? []), ...found];
}

/**
 * The fields among `ids` that Jira shows the caller, marked as in use. Those of `ifKnown`, which are base fields, are
 * given only if that takes no call.
 */
export async function useFields(
  caller: Caller,
  ids: readonly string[],
  ifKnown: readonly string[] = [],
): Promise<FieldInfo[]> {
  const wanted = [...new Set([...ids, ...ifKnown])];
  const needsStandard = ids.some((id) => !ORDERED_FIELDS.includes(id) && !KEY_FIELD_IDS.includes(id));
  const { used, standard: stored } = await readSiteFields(wanted, needsStandard);
  const standard = needsStandard ? (stored ?? (await loadStandardFields(caller))).fields : [];
  // Release 1.0.0 stored too little of a field, and its name in anybody's language.
  const current = [...used.values()].filter(({ id, clause }) => isCustom(id) && clause !== undefined);
  const known = new Map([...current, ...standard].map((field) => [field.id, field]));
  const isForAll = (id: string): boolean =>
    !isCustom(id) || (known.get(id)?.planning === true && !known.get(id)?.projectId);

  const open = wanted.filter(isForAll).flatMap((id) => {
    if (!ORDERED_FIELDS.includes(id)) return known.get(id) ?? [];
    return used.has(id) || ids.includes(id) ? baseField(id, used.get(id)?.order) : [];
  });
  const needsRow = ({ id, planning }: SiteField): boolean =>
    [...ORDERED_FIELDS, ...VERSION_FIELDS].includes(id) || (isExtra(id) && !planning);
  const added = await store(
    caller,
    open.filter((field) => needsRow(field) && !used.has(field.id)),
  );
  const custom = await customFields(
    caller,
    wanted.filter((id) => !isForAll(id)),
    known,
  );

  const found = [...open, ...added, ...custom];
  const resting = found.filter(
    (field) => needsRow(field) && Date.now() - (used.get(field.id)?.usedAt ?? 0) > DAY,
  );
  await optional('fields', markFieldsUsed(resting.map(({ id }) => id)));
  const byId = new Map([...found, ...KEY_FIELDS].map((field) => [field.id, infoOf(field)]));
  return wanted.flatMap((id) => byId.get(id) ?? []);
}

export async function requireField(accountId: string, id: string): Promise<void> {
  if ((await useFields(asUser(accountId), [id])).length > 0) return;
  throw new LensError('INVALID', `Jira has no field "${id}" that Lens can show you.`);
}

/** No event tells of a renamed field or status, or of a new order of statuses. */
export async function refreshFields(): Promise<void> {
  const [ids, { standard }] = [await readUsedFieldIds(), await readSiteFields([])];
  const orders = await refreshNames();
  await writeSiteFields(
    ids.flatMap((id) => (ORDERED_FIELDS.includes(id) ? baseField(id, orders.get(id)) : [])),
  );
  for (const id of VERSION_FIELDS) if (ids.includes(id)) await refreshVersions(id);
  if (!ids.some(isCustom) && Date.now() - (standard?.at ?? Date.now()) < STANDARD_KEPT_MS) return;
  const catalogue = await fetchCatalogue(BACKGROUND);
  await loadStandardFields(BACKGROUND, catalogue);
  await rememberFields(BACKGROUND, ids, catalogue);
}
