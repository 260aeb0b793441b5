import type { OutlineRow } from '../contract/outline';
import { StoredTree } from '../storage/tree-store';
import { issueIdsIn } from '../tree/placed-tree';
import { prunedOutline } from '../tree/prune';
import { filterVisible, type Visibility } from './browse-filter';
import { optional } from './error-reports';
import type { Access } from './permission-service';

/** A reader helps the rows catch up with the log, but is not kept waiting for it. */
const CATCH_UP_MS = 300;

export interface ViewerOutline {
  rows: OutlineRow[];
  visibility: Visibility;
}

/** The lens as this person may see it. */
export async function readOutline({ lens, accountId }: Access): Promise<ViewerOutline> {
  const stored = await StoredTree.read(lens);
  if (stored.behind) await optional('materialise', stored.materialise(Date.now() + CATCH_UP_MS));
  const visibility = await filterVisible(accountId, issueIdsIn(stored.tree.descendants(null)));
  return { rows: prunedOutline(stored.tree, visibility.visible), visibility };
}
