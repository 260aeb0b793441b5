import { PLANNING_FIELDS } from '../../contract/base-fields';
import { jiraFieldsFor } from '../../jira/fetch-issues';
import type { ExtraField } from '../../jira/issue-records';
import { failedWith } from '../../jira/jira-error';
import type { Caller } from '../../jira/request';
import type { Extras } from '../../storage/issue-writes';
import { readExtraIds } from '../../storage/issues';
import { readSiteFields, type SiteField } from '../../storage/site-fields';
import { isExtra, loadStandardFields } from './standard-fields';

/** A fetch of so few issues may name any number of fields. */
const FEW_ISSUES = 100;
/** Keeps an issue's row within one statement. */
const MOST_RENEWED = 140;

/** What to ask Jira for, and how to store its answer. */
export interface FetchPlan {
  caller: Caller;
  /** The `fields` of a bulk fetch or a search. */
  jiraFields: string[];
  fields: ExtraField[];
  extras: Extras;
}

/** A person's fetch goes on where the app is refused. The fields that it then lacks come when a view needs them. */
async function standardOrNone(caller: Caller): Promise<SiteField[]> {
  try {
    return (await loadStandardFields(caller)).fields;
  } catch (error) {
    if (caller.as === 'user' && failedWith(error, 'forbidden', 'missing', 'rejected')) return [];
    throw error;
  }
}

/**
 * Every fetch brings the planning fields, and those `needed`. A fetch of a few known `issueIds` also renews the other
 * fields that those issues hold. No fetch carries a field merely because some other lens uses it.
 */
export async function planFetch(
  caller: Caller,
  needed: readonly string[] = [],
  issueIds?: readonly string[],
): Promise<FetchPlan> {
  const renews =
    issueIds !== undefined && issueIds.length <= FEW_ISSUES && issueIds.every((id) => /^\d{1,15}$/.test(id));
  const held = renews ? await readExtraIds(issueIds) : [];
  const { used, standard: stored } = await readSiteFields([...needed, ...held]);
  const standard = stored?.fields ?? (await standardOrNone(caller));
  const known = new Map([...used.values(), ...standard].map((field) => [field.id, field]));
  const planning = new Set([
    ...PLANNING_FIELDS,
    ...standard.flatMap(({ id, planning }) => (planning ? id : [])),
  ]);
  const wanted = [...new Set([...needed, ...held.filter((id) => used.has(id))])].filter(
    (id) => isExtra(id) && !planning.has(id),
  );
  const ids = wanted.slice(0, Math.max(needed.length, MOST_RENEWED)).sort();
  const fields = [...planning, ...ids].map((id): ExtraField => {
    const { reads = [id], format, statusNames } = known.get(id) ?? {};
    return { id, sources: reads, format, statusNames };
  });
  const extras = { ids, areAll: renews && ids.length === wanted.length };
  return { caller, jiraFields: jiraFieldsFor(caller, fields), fields, extras };
}
