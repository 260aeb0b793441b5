import { anyContentBlocked } from '../../jira/data-policy';
import { checkBrowse, IDS_PER_CHECK } from '../../jira/permissions';
import { fetchProjects } from '../../jira/projects';
import { BACKGROUND } from '../../jira/request';
import { addHints, SITE } from '../../storage/hints';
import { readAccessFacts } from '../../storage/issue-access';
import { writeTombstones } from '../../storage/issue-states';
import { readChildIds } from '../../storage/issues';
import { readLensesPlacing } from '../../storage/lens-rows';
import { type LensRecord, readLens } from '../../storage/lenses';
import { liftChildren, removeAndLift } from '../../tree/operations';
import { issueIdsIn, type PlacedTree, rowsOfIssues } from '../../tree/placed-tree';
import { commitOwnChange } from '../commit-change';

/** Erases issues that Jira has deleted, and takes their rows out of every lens. Hand-placed children move up. */
export async function dropDeleted(issueIds: readonly string[]): Promise<void> {
  // Sub-tasks go with their parent and other children lose it, and Jira may send no event for either.
  await addHints(
    SITE,
    (await readChildIds(issueIds)).map((subjectId) => ({ kind: 'changed', subjectId })),
  );
  await writeTombstones(issueIds, 'deleted');
  for (const lensId of await readLensesPlacing(issueIds)) {
    const lens = await readLens(lensId);
    if (lens)
      await commitOwnChange(lens, (edit) => removeAndLift(edit, rowsOfIssues(edit.tree, new Set(issueIds))));
  }
}

/** Those of the issues that were open to the whole project, and that Jira no longer knows in a project that it does. */
async function vanishedAmong(issueIds: readonly string[]): Promise<Set<string>> {
  const facts = await readAccessFacts(issueIds);
  const unseen = [...facts]
    .filter(([, { state, secured }]) => state === 'unseen' && !secured)
    .slice(0, IDS_PER_CHECK);
  const deleted = [...facts].filter(([, { state }]) => state === 'deleted').map(([id]) => id);
  if (unseen.length === 0 || (await anyContentBlocked())) return new Set(deleted);
  const projects = await fetchProjects(BACKGROUND, [
    ...new Set(unseen.flatMap(([, { projectId }]) => projectId ?? [])),
  ]);
  const existing = await checkBrowse(
    BACKGROUND,
    unseen.map(([id]) => id),
  );
  const gone = unseen.filter(
    ([id, { projectId }]) => !existing.has(id) && projects.some((project) => project.id === projectId),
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
