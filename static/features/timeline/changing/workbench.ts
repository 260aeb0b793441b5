import type { Dependency } from '../../../../src/contract/plan-terms';
import type { Point } from '../../../grid/grid-model';
import type { TreeView } from '../../../grid/use-tree-view';
import type { BarsOfIssues, Scene } from '../layout/scene';

/** A dependency while it is being drawn, in the window's coordinates. */
export interface Thread {
  from: Point;
  to: Point;
  /** What letting go would make. */
  text?: string;
}

/** What a gesture reads and does. It outlives renders, so it gets this through a ref. */
export interface Workbench {
  scene: Scene;
  view: TreeView;
  /** The timeline's heading, which is as wide as the lanes beneath it. */
  header: HTMLElement | null;
  canMove: boolean;
  panBy: (pixels: number) => void;
  setDraft: (draft: BarsOfIssues | undefined) => void;
  /** Sends the bars to Jira, and ends the draft. */
  save: (draft: BarsOfIssues) => void;
  setThread: (thread: Thread | undefined) => void;
  addDependency: (dependency: Omit<Dependency, 'lag'>) => void;
}

export type Bench = { readonly current: Workbench };
