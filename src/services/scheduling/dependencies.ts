import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import type { Dependency } from '../../contract/plan-terms';
import { chunks, mapLimited, together } from '../../core/batching/batches';
import { issueKeysIn } from '../../core/issues/issue-keys';
import { closesCycle } from '../../core/schedule/cycles';
import { bulkFetch, issuesPerFetch } from '../../jira/fetch-issues';
import { type JiraIssue, RELATION_FIELDS, relationsOf } from '../../jira/issue-records';
import { deleteLink, linkIdIn, postLink } from '../../jira/links';
import { appFor, asUser } from '../../jira/request';
import { readRelations, type Relations } from '../../storage/issues';
import {
  deleteEntry,
  dependencyEntry,
  dependencyId,
  readCommonPlan,
  writeEntries,
} from '../../storage/plans';
import type { Access } from '../access/permission-service';
import { refetchIssues } from '../caching/issue-cache';
import { afterWrite, issueNotFound, readLive } from '../editing/issue-in-lens';
import { announceChange } from '../live/live-updates';
import { linkTypeIdsOf, shownIssueIds, STANDARD_SETTINGS } from './read-plan';
import { admitEntries } from './store-entries';

/** Two issues of the lens as Jira has them now, and the links that make the second depend on the first. */
interface Pair {
  from: JiraIssue;
  to: JiraIssue;
  linkIds: string[];
  typeIds: string[];
  shown: Set<string>;
}

async function readPair(access: Access, keys: Payload<'removeDependency'>): Promise<Pair> {
  const { lens, accountId } = access;
  const read = async (text: string): Promise<JiraIssue> => {
    const [key] = issueKeysIn(text);
    if (!key) throw issueNotFound();
    return readLive(accountId, key, RELATION_FIELDS);
  };
  const { settings = STANDARD_SETTINGS } = await readCommonPlan(lens.id);
  const [from, to, typeIds, shown] = await together([
    read(keys.from),
    read(keys.to),
    linkTypeIdsOf(accountId, settings),
    shownIssueIds(access),
  ]);
  if (!shown.has(from.id) || !shown.has(to.id)) throw issueNotFound();
  const linkIds = typeIds.flatMap((typeId) => linkIdIn(from, { typeId, fromId: from.id, toId: to.id }) ?? []);
  return { from, to, linkIds, typeIds, shown };
}

/** From the cache where it has them. What is shut to the app is read as the person, and not kept. */
async function relationsAmong(accountId: string, ids: readonly string[]): Promise<Map<string, Relations>> {
  const found = await readRelations(ids);
  const lacking = (): string[] => ids.filter((id) => !found.has(id));
  for (const { id, relations } of await refetchIssues(appFor(accountId), lacking(), {
    fields: RELATION_FIELDS,
  }))
    if (relations) found.set(id, relations);
  await mapLimited(chunks(lacking(), issuesPerFetch()), 3, async (slice) => {
    for (const issue of await bulkFetch(asUser(accountId), slice, RELATION_FIELDS))
      found.set(issue.id, relationsOf(issue));
  });
  return found;
}

/** Only what the person sees counts, or a refusal would tell of a hidden issue. */
async function refuseCycle(accountId: string, { from, to, typeIds, shown }: Pair): Promise<void> {
  const relations = await relationsAmong(accountId, [...shown]);
  for (const end of [from, to]) relations.set(end.id, relationsOf(end));
  const tasks = [...relations].map(([id, { parentId }]) => ({ id, parentId: parentId ?? undefined }));
  const dependencies = [...relations].flatMap(([id, { links }]) =>
    links
      .filter(({ typeId, direction }) => direction === 'outward' && typeIds.includes(typeId))
      .map(({ issueId }): Dependency => ({ from: id, to: issueId, type: 'FS', lag: 0 })),
  );
  if (closesCycle(tasks, dependencies, { from: from.id, to: to.id }))
    throw new LensError('INVALID', `That would make a cycle: ${from.key} already depends on ${to.key}.`);
}

export async function setDependency(access: Access, payload: Payload<'setDependency'>): Promise<void> {
  const { lens, accountId } = access;
  const pair = await readPair(access, payload);
  const [from, to, [typeId]] = [pair.from.id, pair.to.id, pair.typeIds];
  if (from === to) throw new LensError('INVALID', 'An issue cannot depend on itself: that would be a cycle.');
  if (!typeId)
    throw new LensError(
      'INVALID',
      'Jira has none of the link types that this lens takes for dependencies. Choose another.',
    );
  const isNew = pair.linkIds.length === 0;
  if (isNew) await refuseCycle(accountId, pair);
  const entries = [dependencyEntry({ from, to, type: payload.type, lag: payload.lag ?? 0 })];
  await admitEntries(access, entries);
  if (isNew) await postLink(accountId, { typeId, fromId: from, toId: to });
  await writeEntries(lens.id, entries);
  await (isNew ? afterWrite(access, [from, to], RELATION_FIELDS) : announceChange(lens.id));
}

export async function removeDependency(access: Access, keys: Payload<'removeDependency'>): Promise<void> {
  const { from, to, linkIds } = await readPair(access, keys);
  for (const linkId of linkIds) await deleteLink(access.accountId, linkId);
  await deleteEntry(access.lens.id, 'dependency', dependencyId({ from: from.id, to: to.id }));
  await afterWrite(access, [from.id, to.id], RELATION_FIELDS);
}
