import type { Notice } from '../../contract/notices';
import type { OutlineRow } from '../../contract/outline';
import { together } from '../../core/batching/batches';
import { issueIdsInResults } from '../../core/generators/results';
import { viewerRows } from '../../core/generators/viewer-rows';
import { issueIdsIn } from '../../core/tree/placed-tree';
import type { Run } from '../../storage/runs';
import { StoredTree } from '../../storage/tree-store';
import { filterVisible, type Visibility } from '../access/browse-filter';
import type { Access } from '../access/permission-service';
import { policyNotices } from '../access/policy-notices';
import { optional } from '../platform/error-reports';
import { readResults } from '../runs/results';

/** A reader helps the rows catch up with the log, but is not kept waiting for it. */
const CATCH_UP_MS = 300;

export interface ViewerOutline {
  rows: OutlineRow[];
  /** Generated rows were left out at a limit. */
  partial: boolean;
  visibility: Visibility;
  run?: Run;
  /** The generators have not run since the rows last changed. */
  outdated: boolean;
  policy: Notice[];
}

/** The lens as this person may see it. */
export async function readOutline({ lens, accountId }: Access): Promise<ViewerOutline> {
  const [stored, { run, results }] = await together([StoredTree.read(lens), readResults(lens.id)]);
  if (stored.behind) await optional('materialise', stored.materialise(Date.now() + CATCH_UP_MS));
  const placed = stored.tree.descendants(null);
  const issueIds = issueIdsInResults(results);
  for (const id of issueIdsIn(placed)) issueIds.add(id);
  const visibility = await filterVisible(accountId, [...issueIds]);
  const policy = await policyNotices(accountId, {
    placed,
    blocked: visibility.blocked,
    lostProjectIds: results.lostProjectIds ?? [],
  });
  const outdated =
    (run?.treeSeq ?? 0) < stored.seq && placed.some(({ content }) => content.kind === 'generator');
  return {
    ...viewerRows(stored.tree, results, { accountId, visible: visibility.visible }),
    visibility,
    run,
    outdated,
    policy,
  };
}
