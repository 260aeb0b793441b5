import type { Ref } from '../../contract/issues';
import { HOUR } from '../../contract/time';
import { refKeysOf } from '../../core/issues/issue-page';
import { bulkFetch } from '../../jira/fetch-issues';
import { packValue } from '../../jira/field-values';
import { fetchNamed } from '../../jira/fields';
import { JiraError } from '../../jira/jira-error';
import { appFor, BACKGROUND, type Caller } from '../../jira/request';
import type { CachedIssue } from '../../storage/issues';
import { personKey, readStoredRefs, type StoredRef, writeRefs } from '../../storage/refs';

// Jira names some things in the caller's language, and one copy of a name serves the whole site. So those names are
// taken from the app's own calls.

type Refs = Record<string, Ref>;

const TRANSLATED = ['status', 'statusCategory', 'issuetype', 'priority', 'resolution'];
const MOST_FORMER_NAMES = 3;
const MOST_SAMPLES = 100;

const kindOf = (key: string): string => key.slice(0, key.indexOf(':'));
const isTranslated = (key: string): boolean => TRANSLATED.includes(kindOf(key));

/** Conditions that were saved with an earlier name go on matching by it. */
function following(ref: Ref, old: Ref | undefined): Ref {
  if (!old) return ref;
  const formerly = [...new Set([old.name, ...(old.formerly ?? [])])].filter((name) => name !== ref.name);
  const kept = formerly.length > 0 ? formerly.slice(0, MOST_FORMER_NAMES) : undefined;
  return { ...ref, formerly: kept, position: ref.position ?? old.position };
}

export const writeFollowing = (
  refs: Refs,
  stored: ReadonlyMap<string, StoredRef>,
  fetchedAt: number,
): Promise<void> =>
  writeRefs(
    Object.fromEntries(Object.entries(refs).map(([key, ref]) => [key, following(ref, stored.get(key)?.ref)])),
    fetchedAt,
  );

/** Reads a few issues that name all of `keys` between them, which costs less than Jira's lists. */
async function namesForApp(
  caller: Caller,
  issues: readonly CachedIssue[],
  keys: readonly string[],
): Promise<Refs> {
  const refs: Refs = {};
  if (keys.length === 0) return refs;
  const left = new Set(keys);
  const samples = issues.filter((issue) => refKeysOf([issue]).filter((key) => left.delete(key)).length > 0);
  const kinds = [...new Set(keys.map(kindOf))];
  try {
    const ids = samples.slice(0, MOST_SAMPLES).map(({ id }) => id);
    for (const { fields } of await bulkFetch(appFor(caller.accountId), ids, kinds))
      for (const kind of kinds) packValue(kind, fields[kind], refs);
  } catch (error) {
    if (!(error instanceof JiraError)) throw error;
  }
  return refs;
}

/** Stores those of `refs` that `issues` name. */
export async function storeNames(
  caller: Caller,
  issues: readonly CachedIssue[],
  refs: Refs,
  fetchedAt: number,
): Promise<void> {
  const keys = refKeysOf(issues);
  const stored = await readStoredRefs(keys.filter((key) => !key.startsWith(personKey(''))));
  const foreign = new Set(caller.as === 'user' ? keys.filter(isTranslated) : []);
  const doubted = [...foreign].filter((key) => {
    const old = stored.get(key);
    return !old || (old.ref.name !== refs[key]?.name && fetchedAt - old.fetchedAt > HOUR);
  });
  const own = await namesForApp(caller, issues, doubted);
  const [sure, standIns]: [Refs, Refs] = [{}, {}];
  for (const key of keys) {
    const ref = foreign.has(key) ? own[key] : refs[key];
    if (ref) sure[key] = ref;
    else if (refs[key] && !stored.has(key)) standIns[key] = refs[key];
  }
  await writeFollowing(sure, stored, fetchedAt);
  // Where the app is shut out, the person's word serves until the app has its own.
  await writeRefs(standIns, 0);
}

/** Follows renames, which change no issue. Gives the ids of each kind in Jira's order. */
export async function refreshNames(): Promise<Map<string, string[]>> {
  const orders = new Map<string, string[]>();
  for (const kind of ['status', 'priority', 'issuetype'] as const) {
    const fetchedAt = Date.now();
    const named = await fetchNamed(BACKGROUND, kind);
    orders.set(
      kind,
      named.map(({ id }) => id),
    );
    const refs: Refs = {};
    for (const one of named) packValue(kind, one, refs);
    const stored = await readStoredRefs(Object.keys(refs));
    await writeFollowing(
      Object.fromEntries(Object.entries(refs).filter(([key]) => stored.has(key))),
      stored,
      fetchedAt,
    );
  }
  return orders;
}
