import { MINUTE } from '../../contract/time';
import { type CatalogueField, fetchFields, isCustom } from '../../jira/fields';
import { fetchProjects } from '../../jira/projects';
import { asUser } from '../../jira/request';
import { readSeenFields, type SeenFields, writeSeenFields } from '../../storage/seen-fields';
import type { SiteField } from '../../storage/site-fields';
import { optional } from '../platform/error-reports';

/** As for a decision about an issue. */
const FRESH_MS = 15 * MINUTE;
const MOST_ABSENT = 300;

const numberOf = (id: string): string => id.slice('customfield_'.length);
const isFresh = (at: number): boolean => Date.now() - at < FRESH_MS;

/** Asks Jira which fields it shows this person, and remembers that, with those of `sought` that it does not. */
export async function askForFields(
  accountId: string,
  sought: readonly string[] = [],
): Promise<CatalogueField[]> {
  const at = Date.now();
  const catalogue = await fetchFields(asUser(accountId));
  const custom = catalogue.filter(({ id }) => isCustom(id));
  const shown = Object.fromEntries(custom.map(({ id, qualifier = '' }) => [numberOf(id), qualifier]));
  const absent = [...new Set(sought)].filter((id) => !(numberOf(id) in shown)).slice(0, MOST_ABSENT);
  await optional('fields', writeSeenFields(accountId, { at, shown, absent, projects: {} }));
  return catalogue;
}

/** A project is far cheaper to ask about than the list of fields. */
async function inOpenProjects(
  accountId: string,
  seen: SeenFields,
  fields: SiteField[],
): Promise<SiteField[]> {
  const answerFor = (id: string): [number, boolean] => seen.projects[id] ?? [seen.at, true];
  const due = [...new Set(fields.flatMap(({ projectId }) => projectId ?? []))].filter(
    (id) => !isFresh(answerFor(id)[0]),
  );
  if (due.length > 0) {
    const at = Date.now();
    const open = await fetchProjects(asUser(accountId), due);
    for (const id of due) seen.projects[id] = [at, open.some((project) => project.id === id)];
    await optional('fields', writeSeenFields(accountId, seen));
  }
  return fields.filter(({ projectId }) => !projectId || answerFor(projectId)[1]);
}

/**
 * The custom fields among `ids` that Jira shows this person. What others have taught Lens only spares a call: a hidden
 * field and a missing one are treated alike. `catalogue` is there if Jira had to be asked.
 */
export async function fieldsSeenBy(
  accountId: string,
  ids: readonly string[],
  known: ReadonlyMap<string, SiteField>,
): Promise<{ fields: SiteField[]; catalogue?: CatalogueField[] }> {
  const seen = await readSeenFields(accountId);
  const qualifierOf = (id: string): string | undefined => seen?.shown[numberOf(id)];
  const isSettled = (id: string): boolean =>
    qualifierOf(id) === undefined
      ? seen !== undefined && isFresh(seen.at) && seen.absent.includes(id)
      : known.has(id);
  if (!seen || !ids.every(isSettled)) {
    const catalogue = await askForFields(accountId, [...ids, ...(seen?.absent ?? [])]);
    return { fields: catalogue.filter(({ id }) => ids.includes(id)), catalogue };
  }
  const fields = ids.flatMap((id) => {
    const [field, qualifier] = [known.get(id), qualifierOf(id)];
    return field && qualifier !== undefined ? { ...field, qualifier: qualifier || undefined } : [];
  });
  return { fields: await inOpenProjects(accountId, seen, fields) };
}
