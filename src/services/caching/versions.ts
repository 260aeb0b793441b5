import type { Ref } from '../../contract/issues';
import { together } from '../../core/batching/batches';
import { packValue } from '../../jira/field-values';
import { fetchVersions } from '../../jira/fields';
import { appFor, BACKGROUND, type Caller } from '../../jira/request';
import { readRefsOfKind, readUnplacedRefs, type StoredRef } from '../../storage/refs';
import { writeFollowing } from './names';

export const VERSION_FIELDS = ['fixVersions', 'versions'];

/** Someone is waiting for their lens, so the rest is left for the next opening. */
const MOST_PROJECTS_AT_ONCE = 5;

const projectsOf = (stored: ReadonlyMap<string, StoredRef>): string[] => [
  ...new Set([...stored.values()].flatMap(({ ref }) => ref.projectId ?? [])),
];

async function readProject(
  caller: Caller,
  field: string,
  projectId: string,
  stored: ReadonlyMap<string, StoredRef>,
): Promise<void> {
  const fetchedAt = Date.now();
  const listed: Record<string, Ref> = {};
  for (const version of await fetchVersions(caller, projectId)) packValue(field, version, listed);
  const places = new Map(Object.keys(listed).map((key, position) => [key, position]));
  // One that Jira does not list gets a place too, or it would be asked about on every opening.
  const placed = [...stored]
    .filter(
      ([key, { ref }]) => places.has(key) || (ref.projectId === projectId && ref.position === undefined),
    )
    .map(
      ([key, { ref }]) =>
        [key, { ...(listed[key] ?? ref), projectId, position: places.get(key) ?? places.size }] as const,
    );
  await writeFollowing(Object.fromEntries(placed), stored, fetchedAt);
}

/** An issue tells nothing of its versions' order, and does not change when one is released or moved. */
export async function refreshVersions(field: string): Promise<void> {
  const stored = await readRefsOfKind(field);
  for (const projectId of projectsOf(stored)) await readProject(BACKGROUND, field, projectId, stored);
}

/** For a lens that is sorted or grouped by versions, which should not wait a day for their order. */
export async function placeNewVersions(accountId: string, fields: readonly string[]): Promise<void> {
  for (const field of VERSION_FIELDS.filter((id) => fields.includes(id))) {
    const unplaced = await readUnplacedRefs(field);
    const projects = projectsOf(unplaced).slice(0, MOST_PROJECTS_AT_ONCE);
    await together(projects.map((projectId) => readProject(appFor(accountId), field, projectId, unplaced)));
  }
}
