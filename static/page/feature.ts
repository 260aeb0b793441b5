import type { ReactNode } from 'react';
import type { Tally } from '../../src/core/outline/tally';
import type { Issues } from '../../src/core/outline/titles';
import type { LensClient, ShownLens } from '../client/lens-client';
import type { SyncState } from '../client/outline-sync';
import type { Submit } from '../client/submit';
import type { CellViews, GridParts } from '../grid/grid-model';
import type { RowGestures } from '../grid/row-pointer';
import type { TreeView } from '../grid/use-tree-view';
import type { Commands, Shortcuts } from './commands';

/** What the lens page hands to each of its features. */
export interface LensPage extends ShownLens {
  client: LensClient;
  state: SyncState;
  view: TreeView;
  issues: Issues;
  counts: Tally;
  canEdit: boolean;
  announce: (text: string) => void;
  submit: Submit;
}

/** The places on the page where a feature can draw, from the top down. */
export type Area =
  /** What can be done with the selected rows. It shows in the title bar while there are any. */
  | 'tools'
  | 'actions'
  /** The one button that adds rows, at the end of the title bar. */
  | 'mainAdder'
  /** The other ways to add, as items of the menu beside it. */
  | 'addMenu'
  /** Buttons in the middle of an empty lens. */
  | 'adders'
  /** At the start of the view's bar. */
  | 'viewBar'
  | 'controls'
  /** The middle of the view's bar, for the controls of whatever stands beside the grid. */
  | 'besideControls'
  /** At the end of the view's bar. */
  | 'settings'
  | 'banners'
  | 'aboveGrid'
  | 'overGrid'
  | 'besideGrid'
  | 'footer'
  /** At the end of the footer. */
  | 'footerControls'
  /** Menus, dialogs and drags. */
  | 'layer';

/** What a feature brings to the page. Where two bring the same id or key, the later in the page's list wins. */
export interface Feature extends Partial<Record<Area, ReactNode>> {
  shortcuts?: Shortcuts;
  commands?: Commands;
  /** While present, no other command answers a key. */
  onlyCommands?: Commands;
  onPasteText?: (text: string) => void;
  onRowPress?: RowGestures['onRowPress'];
  /** Keep each part the same object until it changes: the grid is drawn again when one does. */
  grid?: Partial<GridParts>;
  cells?: CellViews;
}
