import type { Ref } from '../../contract/issues';
import { packValue } from '../../jira/field-values';
import { fetchVersions } from '../../jira/fields';
import { BACKGROUND } from '../../jira/request';
import { readRefsOfKind } from '../../storage/refs';
import { writeFollowing } from './names';

export const VERSION_FIELDS = ['fixVersions', 'versions'];

/** An issue tells nothing of its versions' order, and does not change when one is released or moved. */
export async function refreshVersions(field: string): Promise<void> {
  const stored = await readRefsOfKind(field);
  for (const projectId of new Set([...stored.values()].flatMap(({ ref }) => ref.projectId ?? []))) {
    const fetchedAt = Date.now();
    const refs: Record<string, Ref> = {};
    for (const version of await fetchVersions(BACKGROUND, projectId)) packValue(field, version, refs);
    const placed = Object.entries(refs).map(
      ([key, ref], position) => [key, { ...ref, projectId, position }] as const,
    );
    await writeFollowing(Object.fromEntries(placed.filter(([key]) => stored.has(key))), stored, fetchedAt);
  }
}
