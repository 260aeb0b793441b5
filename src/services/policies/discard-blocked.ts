import { chunks, mapLimited } from '../../core/batching/batches';
import { removeAndLift } from '../../core/tree/operations';
import { issueIdsIn, type PlacedTree, rowsOfIssues } from '../../core/tree/placed-tree';
import { withAncestors } from '../../core/tree/sight';
import { checkBrowse, IDS_PER_CHECK } from '../../jira/permissions';
import { asUser, BACKGROUND } from '../../jira/request';
import { audited } from '../../storage/audit-trail';
import { readAccessFacts } from '../../storage/issue-access';
import { StoredTree } from '../../storage/tree-store';
import type { Access } from '../access/permission-service';
import { browsable } from '../access/policy-notices';
import { commitOwnChange } from '../rows/commit-change';
import { readSight } from '../rows/sight';

/** Browse may be for the reporter or assignee only. Jira's check can tell only where it passes the app, despite the policy. */
async function deniedAmong(accountId: string, issueIds: string[]): Promise<Set<string>> {
  const denied = await mapLimited(chunks(issueIds, IDS_PER_CHECK), 4, async (slice) => {
    const granted = await checkBrowse(asUser(accountId), slice);
    const others = slice.filter((id) => !granted.has(id));
    return others.length > 0 ? [...(await checkBrowse(BACKGROUND, others))] : [];
  });
  return new Set(denied.flat());
}

/** The lens's issues that nothing but a policy hides from this person. */
async function onlyBlocked(accountId: string, tree: PlacedTree): Promise<Set<string>> {
  const facts = await readAccessFacts(issueIdsIn(tree.descendants(null)));
  const blocked = [...facts].filter(([, { state, secured }]) => state === 'blocked' && !secured);
  const projects = await browsable(accountId, [
    ...new Set(blocked.flatMap(([, { projectId }]) => projectId ?? [])),
  ]);
  const ids = blocked
    .filter(([, { projectId }]) => projects.some(({ id }) => id === projectId))
    .map(([id]) => id);
  const denied = await deniedAmong(accountId, ids);
  return new Set(ids.filter((id) => !denied.has(id)));
}

/**
 * Removes the rows of blocked issues for good, and lifts their children. Issues that Jira itself hides from the person
 * are left, with all beneath them: lifting would show what Jira, not the policy, hides.
 */
export async function discardBlockedRows({ lens, accountId }: Access): Promise<void> {
  const { tree } = await StoredTree.read(lens);
  const discarded = await onlyBlocked(accountId, tree);
  const { visible } = await readSight(
    accountId,
    issueIdsIn(withAncestors(tree, rowsOfIssues(tree, discarded))),
  );
  await audited([{ actorId: accountId, action: 'discard-blocked', lens }], () =>
    commitOwnChange(lens, (edit) => {
      const isInReach = (rowId: string): boolean =>
        issueIdsIn(edit.tree.lineage(rowId)).every((id) => visible.has(id) || discarded.has(id));
      removeAndLift(edit, rowsOfIssues(edit.tree, discarded).filter(isInReach));
    }),
  );
}
