import type { Payload } from '../../contract/calls';
import { LensError } from '../../contract/errors';
import { type Dependency, type DependencyKind, isSameKind } from '../../contract/plan-terms';
import type { DependencyChanged } from '../../contract/scheduling';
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
  readKind,
  writeEntries,
} from '../../storage/plans';
import type { Access } from '../access/permission-service';
import { STANDARD_SETTINGS } from '../caching/date-fields';
import { refetchIssues } from '../caching/issue-cache';
import { afterWrite, issueNotFound, readLive } from '../editing/issue-in-lens';
import { linkTypeIdsOf, shownIssueIds } from './read-plan';
import { admitEntries } from './store-entries';

type Kind = DependencyKind | null;

/** Two issues of the lens as Jira has them now, and the links that make the second depend on the first. */
interface Pair {
  from: JiraIssue;
  to: JiraIssue;
  links: { id: string; typeId: string }[];
  before: Kind;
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
  const inLens = [from, to].filter(({ id }) => shown.has(id));
  // A generator that follows links drops an issue along with its link, and an undo must still reach it.
  if (inLens.length < (keys.expected === null ? 1 : 2)) throw issueNotFound();
  const links = typeIds.flatMap((typeId) => {
    const id = linkIdIn(from, { typeId, fromId: from.id, toId: to.id });
    return id ? { id, typeId } : [];
  });
  const before = links.length > 0 ? await readKind(lens.id, { from: from.id, to: to.id }) : null;
  return { from, to, links, before, typeIds, shown };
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

/** A change that is already made passes, so that it can be sent again after a lost answer. */
function refuseIfChanged({ before }: Pair, wanted: Kind, expected: Kind | undefined): void {
  if (expected !== undefined && !isSameKind(before, expected) && !isSameKind(before, wanted))
    throw new LensError('CONFLICT', 'Someone else has changed this dependency since.');
}

export async function setDependency(
  access: Access,
  payload: Payload<'setDependency'>,
): Promise<DependencyChanged> {
  const { lens, accountId } = access;
  const pair = await readPair(access, payload);
  const [from, to, { before, typeIds }] = [pair.from.id, pair.to.id, pair];
  if (from === to) throw new LensError('INVALID', 'An issue cannot depend on itself: that would be a cycle.');
  if (typeIds.length === 0)
    throw new LensError(
      'INVALID',
      'Jira has none of the link types that this lens takes for dependencies. Choose another.',
    );
  const kind = { type: payload.type, lag: payload.lag ?? 0 };
  refuseIfChanged(pair, kind, payload.expected);
  if (!before) await refuseCycle(accountId, pair);
  const entries = [dependencyEntry({ from, to, ...kind })];
  await admitEntries(access, entries);
  const asked = typeIds.filter((typeId) => payload.linkTypeIds?.includes(typeId));
  const linkTypeIds = before ? [] : asked.length > 0 ? asked : typeIds.slice(0, 1);
  for (const typeId of linkTypeIds) await postLink(accountId, { typeId, fromId: from, toId: to });
  await writeEntries(lens.id, entries);
  // Also for a link that was there: an earlier try may have made it and got no further.
  await afterWrite(access, [from, to], RELATION_FIELDS);
  return { before, linkTypeIds };
}

export async function removeDependency(
  access: Access,
  payload: Payload<'removeDependency'>,
): Promise<DependencyChanged> {
  const pair = await readPair(access, payload);
  const { from, to, links, before } = pair;
  refuseIfChanged(pair, null, payload.expected);
  const doomed = links.filter(({ typeId }) => payload.linkTypeIds?.includes(typeId) ?? true);
  for (const { id } of doomed) await deleteLink(access.accountId, id, from.id);
  await deleteEntry(access.lens.id, 'dependency', dependencyId({ from: from.id, to: to.id }));
  await afterWrite(access, [from.id, to.id], RELATION_FIELDS);
  return { before, linkTypeIds: doomed.map(({ typeId }) => typeId) };
}
