import { DAY, MINUTE } from '../contract/time';
import { mapLimited } from '../core/batching/batches';
import { eachId, packIds, unpackIds } from './id-packing';
import { deleteValues, keyPart, readValue, readValues, writeValue } from './kvs';
import { recheckKey } from './recent-answers';

/** `allowed` passed the permission check; `read` was fetched or found as the viewer, which also proves issue security. */
export type Verdict = 'allowed' | 'read' | 'denied';

export interface Decision {
  verdict: Verdict;
  at: number;
}

/** Ids that got one verdict at one time. New ids make a new batch, so they prolong no old decision. */
interface Batch extends Decision {
  ids: string;
}

export const HONOURED_MS = 30 * MINUTE;
/** A denial outlives its freshness, so that an outage does not make a known "no" an unknown. */
const DENIAL_KEPT_MS = DAY;
/** KVS takes 240 KiB a value. */
const VALUE_CHARS = 235_000;
/** For more issues than this, picking out their decisions costs as much as taking all. */
const PICKED_UP_TO = 20_000;

const projectsKey = (accountId: string): string => `browse-projects:${keyPart(accountId)}`;
const decisionsKey = (accountId: string, projectId: string): string =>
  `browse:${keyPart(accountId)}:${projectId}`;

const isKept = ({ verdict, at }: Decision): boolean =>
  Date.now() - at < (verdict === 'denied' ? DENIAL_KEPT_MS : HONOURED_MS);

/** Projects with the time of their latest decision. A lost update here only costs asking Jira again. */
type Projects = Record<string, number>;

const keptOf = (projects: Projects = {}): Projects =>
  Object.fromEntries(Object.entries(projects).filter(([, at]) => Date.now() - at < DENIAL_KEPT_MS));

/**
 * A person's latest decision on each of the issues, and when they last asked for all to be made again. Ids are numbers
 * here, which spares a large lens 100,000 texts.
 */
export async function readDecisions(
  accountId: string,
  issueIds: readonly string[],
): Promise<{ decisions: Map<number, Decision>; recheckedAt: number }> {
  const heads = await readValues<unknown>([projectsKey(accountId), recheckKey(accountId)]);
  const recheck = heads.get(recheckKey(accountId)) as { at: number } | undefined;
  const projectIds = Object.keys(keptOf(heads.get(projectsKey(accountId)) as Projects | undefined));
  const values = await readValues<Batch[]>(projectIds.map((projectId) => decisionsKey(accountId, projectId)));
  const decisions = new Map<number, Decision>();
  const wanted = issueIds.length <= PICKED_UP_TO ? new Set(issueIds.map(Number)) : undefined;
  const batches = [...values.values()].flat().filter(isKept);
  for (const { ids, ...decision } of batches.sort((a, b) => a.at - b.at)) {
    eachId(ids, (id) => (wanted?.has(id) ?? true) && decisions.set(id, decision));
  }
  return { decisions, recheckedAt: recheck?.at ?? 0 };
}

function merged(old: Batch[], verdicts: Map<string, Verdict>, at: number): Batch[] {
  const fresh = (['denied', 'read', 'allowed'] as const).map((verdict) => ({
    verdict,
    at,
    ids: packIds([...verdicts.keys()].filter((id) => verdicts.get(id) === verdict)),
  }));
  const kept = old
    .filter(isKept)
    .map((batch) =>
      batch.at > at
        ? batch
        : { ...batch, ids: packIds(unpackIds(batch.ids).filter((id) => !verdicts.has(id))) },
    );
  // Newest first. What does not fit is forgotten with all that is older, and asked again.
  let size = 0;
  return [...fresh, ...kept]
    .filter(({ ids }) => ids !== '')
    .sort((a, b) => b.at - a.at)
    .filter(({ ids }) => (size += ids.length + 60) <= VALUE_CHARS);
}

/** `verdicts` goes by project id, then issue id. `at` is from before Jira was asked. */
export async function writeDecisions(
  accountId: string,
  verdicts: Map<string, Map<string, Verdict>>,
  at: number,
): Promise<void> {
  if (verdicts.size === 0) return;
  const old = await readValues<Batch[]>(
    [...verdicts.keys()].map((projectId) => decisionsKey(accountId, projectId)),
  );
  await mapLimited([...verdicts], 8, ([projectId, ofProject]) => {
    const key = decisionsKey(accountId, projectId);
    return writeValue(key, merged(old.get(key) ?? [], ofProject, at), DENIAL_KEPT_MS);
  });
  const projects = keptOf(await readValue<Projects>(projectsKey(accountId)));
  for (const projectId of verdicts.keys()) projects[projectId] = at;
  await writeValue(projectsKey(accountId), projects, DENIAL_KEPT_MS);
}

export async function deleteDecisions(accountId: string): Promise<void> {
  const projectIds = Object.keys((await readValue<Projects>(projectsKey(accountId))) ?? {});
  await deleteValues([
    ...projectIds.map((projectId) => decisionsKey(accountId, projectId)),
    projectsKey(accountId),
  ]);
}
