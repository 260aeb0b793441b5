import { removeAndLift } from '../../core/tree/operations';
import { issueIdsIn, rowsOfIssues } from '../../core/tree/placed-tree';
import { audited } from '../../storage/audit-trail';
import { readAccessFacts } from '../../storage/issue-access';
import { StoredTree } from '../../storage/tree-store';
import type { Access } from '../access/permission-service';
import { browsable } from '../access/policy-notices';
import { commitOwnChange } from '../rows/commit-change';

/**
 * Removes the rows of blocked issues for good, and lifts their children. Secured issues, and those of projects that the
 * person cannot browse, are left: lifting would show what Jira, not the policy, hides from them.
 */
export async function discardBlockedRows({ lens, accountId }: Access): Promise<void> {
  const { tree } = await StoredTree.read(lens);
  const facts = await readAccessFacts(issueIdsIn(tree.descendants(null)));
  const blocked = [...facts].filter(([, { state, secured }]) => state === 'blocked' && !secured);
  const projects = await browsable(accountId, [
    ...new Set(blocked.flatMap(([, { projectId }]) => projectId ?? [])),
  ]);
  const discarded = new Set(
    blocked.filter(([, { projectId }]) => projects.some(({ id }) => id === projectId)).map(([id]) => id),
  );
  await audited([{ actorId: accountId, action: 'discard-blocked', lens }], () =>
    commitOwnChange(lens, (edit) => removeAndLift(edit, rowsOfIssues(edit.tree, discarded))),
  );
}
