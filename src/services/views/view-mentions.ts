import { HIDDEN_ISSUE, KEY_FIELD_IDS } from '../../contract/base-fields';
import { LensError } from '../../contract/errors';
import { MAX_KEYS_PER_CALL } from '../../contract/limits';
import type { Condition, ViewConfig } from '../../contract/views';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { RELATION_FIELDS } from '../../jira/issue-records';
import { JiraError } from '../../jira/jira-error';
import { digest } from '../../storage/digest';
import type { Access } from '../access/permission-service';
import { readVisible } from '../access/visible-issues';
import { resolveKeys } from '../issues/find-issues';

// A filter or a rule can name issues, as in "Parent is APP-1". Stored, each is its id as a number, so that no key is
// shared with the view or outlives a policy block. Text there is only what its author typed and Jira did not know.

type Value = Condition['values'][number];
type Translate = (config: ViewConfig) => ViewConfig;

const ISSUE_FIELDS = [...KEY_FIELD_IDS, ...RELATION_FIELDS];

const namesIssues = ({ field, test }: Condition): boolean =>
  ISSUE_FIELDS.includes(field) && test !== 'contains';

const mentionsIn = (configs: readonly ViewConfig[]): Value[] =>
  configs
    .flatMap(({ filters, rules }) => [...filters, ...rules.map(({ when }) => when)])
    .flatMap((condition) => (namesIssues(condition) ? condition.values : []));

export const mentionsIssues = (config: ViewConfig): boolean => mentionsIn([config]).length > 0;

function translating(to: (value: Value) => Value): Translate {
  const translated = (condition: Condition): Condition =>
    namesIssues(condition) ? { ...condition, values: condition.values.map(to) } : condition;
  return (config) => ({
    ...config,
    filters: config.filters.map(translated),
    rules: config.rules.map((rule) => ({ ...rule, when: translated(rule.when) })),
  });
}

const idsIn = (configs: readonly ViewConfig[]): number[] => [
  ...new Set(mentionsIn(configs).filter((value) => typeof value === 'number')),
];

/** Tells nothing of the issue, yet lets someone who cannot see it save the view without losing it. */
const standIn = ({ lens }: Access, id: number): string => HIDDEN_ISSUE + digest(lens.secret, id);

async function keysOf(
  accountId: string,
  ids: number[],
): Promise<{ keys: Map<number, string>; failure?: JiraError }> {
  try {
    const { issues, failure } = await readVisible(accountId, ids.map(String));
    return { keys: new Map(issues.map(({ id, key }) => [Number(id), key])), failure };
  } catch (error) {
    if (error instanceof JiraError) return { keys: new Map(), failure: error };
    throw error;
  }
}

/** How to show stored views to this person. With `failure`, an issue may be withheld only because Jira did not answer. */
export async function forReader(
  access: Access,
  stored: readonly ViewConfig[],
): Promise<{ shown: Translate; failure?: JiraError }> {
  const ids = idsIn(stored);
  if (ids.length === 0) return { shown: (config) => config };
  const { keys, failure } = await keysOf(access.accountId, ids);
  const shown = translating((value) =>
    typeof value === 'number' ? (keys.get(value) ?? standIn(access, value)) : value,
  );
  return { shown, failure };
}

const keysTypedIn = (configs: readonly ViewConfig[]): string[] =>
  [...new Set(mentionsIn(configs).map((value) => String(value).toUpperCase()))].filter(
    (text) => issueKeysIn(text)[0] === text,
  );

interface Held {
  access: Access;
  configs: readonly ViewConfig[];
}

/** The issues that a lens's views name, by what this person is shown for each. */
async function idsByName({
  access,
  configs,
}: Held): Promise<{ known: Map<string, number>; anyHidden: boolean }> {
  const ids = idsIn(configs);
  const { keys } = await keysOf(access.accountId, ids);
  const known = new Map(ids.map((id) => [standIn(access, id), id]));
  for (const [id, key] of keys) known.set(key, id);
  return { known, anyHidden: keys.size < ids.length };
}

/** How to store views that this person sent. `held` are the lens's own, whose issues may come back in them. */
export async function forStorage(
  accountId: string,
  sent: readonly ViewConfig[],
  held?: Held,
): Promise<Translate> {
  const { known, anyHidden } = held
    ? await idsByName(held)
    : { known: new Map<string, number>(), anyHidden: false };
  const keys = keysTypedIn(sent).filter((key) => !known.has(key));
  if (keys.length > MAX_KEYS_PER_CALL)
    throw new LensError('LIMIT', `Views can name at most ${MAX_KEYS_PER_CALL.toLocaleString('en')} issues.`);
  if (keys.length > 0)
    for (const [key, { id }] of (await resolveKeys(accountId, keys)).found) known.set(key, Number(id));

  // A page left open may hold the key of an issue that has since been hidden or blocked. That must not become text.
  const typedBefore = keysTypedIn(held?.configs ?? []);
  const stray = keys.find((key) => !known.has(key) && !typedBefore.includes(key));
  if (stray && anyHidden) {
    throw new LensError(
      'NOT_FOUND',
      `${stray} does not exist, or you cannot see it now. Take it out of the view, or reload the page.`,
    );
  }
  return translating((value) => {
    const text = String(value);
    return known.get(text) ?? known.get(text.toUpperCase()) ?? text;
  });
}
