import type { FieldValue } from '../../contract/issues';
import { refKeysOf, unpackIssues } from '../../core/issues/issue-page';
import { liftChildren, removeAndLift } from '../../core/tree/operations';
import { issueIdsIn, type PlacedTree, rowsOfIssues } from '../../core/tree/placed-tree';
import { blockedAmong } from '../../jira/data-policy';
import { checkBrowse, IDS_PER_CHECK } from '../../jira/permissions';
import { fetchProjects } from '../../jira/projects';
import { BACKGROUND } from '../../jira/request';
import { addHints, SITE } from '../../storage/hints';
import { readAccessFacts } from '../../storage/issue-access';
import { writeTombstones } from '../../storage/issue-states';
import { readChildIds, readIssues } from '../../storage/issues';
import { readLensesPlacing } from '../../storage/lens-rows';
import { type LensRecord, readLens } from '../../storage/lenses';
import { readRefs } from '../../storage/refs';
import { refetchIssues } from '../caching/issue-cache';
import { commitOwnChange } from './commit-change';

const isSubtask = (type: FieldValue | undefined): boolean =>
  typeof type === 'object' && 'subtask' in type && type.subtask === true;

/** Sub-tasks go with their parent and other children lose it, and Jira may send no event for either. */
async function takenAlong(parentIds: readonly string[]): Promise<string[]> {
  const childIds = await readChildIds(parentIds);
  if (childIds.length === 0) return [];
  await addHints(
    SITE,
    childIds.map((subjectId) => ({ kind: 'changed', subjectId })),
  );
  const children = await readIssues(childIds);
  const facts = await readAccessFacts(childIds);
  // A secured one may merely be out of the app's sight.
  const suspects = unpackIssues({ issues: children, refs: await readRefs(refKeysOf(children)) })
    .filter(({ id, fields }) => isSubtask(fields.issuetype) && !facts.get(id)?.secured)
    .map(({ id }) => id);
  const left = new Set((await refetchIssues(BACKGROUND, suspects)).map(({ id }) => id));
  return suspects.filter((id) => !left.has(id));
}

/** Erases issues that Jira has deleted, and takes their rows out of every lens. Hand-placed children move up. */
export async function dropDeleted(deletedIds: readonly string[]): Promise<void> {
  const issueIds = [...new Set([...deletedIds, ...(await takenAlong(deletedIds))])];
  await writeTombstones(issueIds, 'deleted');
  for (const lensId of await readLensesPlacing(issueIds)) {
    const lens = await readLens(lensId);
    if (lens)
      await commitOwnChange(lens, (edit) => removeAndLift(edit, rowsOfIssues(edit.tree, new Set(issueIds))));
  }
}

/** Those of the issues that were open to the whole project, and that Jira no longer knows in a project that it does and no policy blocks. */
async function vanishedAmong(issueIds: readonly string[]): Promise<Set<string>> {
  const facts = await readAccessFacts(issueIds);
  const unseen = [...facts]
    .filter(([, { state, secured }]) => state === 'unseen' && !secured)
    .slice(0, IDS_PER_CHECK);
  const deleted = [...facts].filter(([, { state }]) => state === 'deleted').map(([id]) => id);
  if (unseen.length === 0) return new Set(deleted);
  const projects = await fetchProjects(BACKGROUND, [
    ...new Set(unseen.flatMap(([, { projectId }]) => projectId ?? [])),
  ]);
  const blocked = await blockedAmong(projects.map(({ id }) => id));
  const open = projects.filter(({ id }) => !blocked.includes(id));
  const existing = await checkBrowse(
    BACKGROUND,
    unseen.map(([id]) => id),
  );
  const gone = unseen.filter(
    ([id, { projectId }]) => !existing.has(id) && open.some((project) => project.id === projectId),
  );
  return new Set([...deleted, ...gone.map(([id]) => id)]);
}

/**
 * Without its event, a deleted issue cannot be told for certain from one that the app is shut out of. So its row is
 * kept, hidden like any that nobody can browse, and only the rows beneath it are moved up to where they show.
 */
export async function freeChildrenOfVanished(lens: LensRecord, tree: PlacedTree): Promise<void> {
  const vanished = await vanishedAmong(
    issueIdsIn(tree.descendants(null).filter(({ id }) => tree.children(id).length > 0)),
  );
  if (vanished.size === 0) return;
  await commitOwnChange(lens, (edit) =>
    rowsOfIssues(edit.tree, vanished).forEach((id) => liftChildren(edit, id)),
  );
}
