import { BASE_FIELDS, KEY_FIELD_IDS } from '../../contract/base-fields';
import { together } from '../../core/batching/batches';
import { type CatalogueField, fetchCatalogue, fetchWorkingTime, isCustom } from '../../jira/fields';
import { RELATION_FIELDS } from '../../jira/issue-records';
import { appFor, type Caller } from '../../jira/request';
import {
  readSiteFields,
  type SiteField,
  type StandardFields,
  writeStandardFields,
} from '../../storage/site-fields';

/** With the system fields, these stay within the 100 that a large fetch may name. */
const MOST_CUSTOM = 25;

/** Whether a field is one that an issue may be cached without. */
export const isExtra = (id: string): boolean =>
  ![...BASE_FIELDS, ...RELATION_FIELDS, ...KEY_FIELD_IDS].includes(id);

export const toSiteField = (field: CatalogueField): SiteField =>
  ({ ...field, clauseNames: undefined, qualifier: undefined, planning: undefined }) as SiteField;

/** The planning fields whose ids differ by site, those of the whole site before those of single projects. */
export const customPlanningIn = (catalogue: readonly CatalogueField[]): CatalogueField[] =>
  catalogue
    .filter(({ id, planning }) => planning && isCustom(id))
    .sort((a, b) => Number(Boolean(a.projectId)) - Number(Boolean(b.projectId)) || a.id.localeCompare(b.id))
    .slice(0, MOST_CUSTOM);

/** Always asked as the app, since Jira names fields in the caller's language. */
export async function loadStandardFields(caller: Caller, known?: CatalogueField[]): Promise<StandardFields> {
  const app = appFor(caller.accountId);
  const [catalogue, workingTime] = await together([known ?? fetchCatalogue(app), fetchWorkingTime(app)]);
  const fields = [...catalogue.filter(({ id }) => !isCustom(id)), ...customPlanningIn(catalogue)].map(
    (field): SiteField => ({
      ...toSiteField(field),
      planning: field.planning,
      workingTime: field.type === 'duration' ? workingTime : undefined,
    }),
  );
  const standard = { at: Date.now(), fields };
  await writeStandardFields(standard);
  return standard;
}

/** As stored, or from Jira if they never were. */
export async function standardFields(caller: Caller): Promise<SiteField[]> {
  const { standard } = await readSiteFields([]);
  return (standard ?? (await loadStandardFields(caller))).fields;
}
