import { type ComponentType, createContext, useContext } from 'react';
import type { FieldInfo } from '../../src/contract/fields';
import type { Column, ViewConfig } from '../../src/contract/views';
import type { OutlineNode } from '../../src/core/outline/nodes';
import type { Issues } from '../../src/core/outline/titles';
import type { CellSource } from '../../src/core/views/cell-values';
import type { RuleFor } from '../../src/core/views/format-rules';
import type { FieldLookup } from '../../src/core/views/view-fields';
import type { ChangeView } from '../client/open-view';
import type { TreeView } from './use-tree-view';

export interface Point {
  x: number;
  y: number;
}

/** A folder's name while it is typed. It lives outside the cell, which is reused for other rows. */
export interface Naming {
  rowId: string;
  draft: { text: string };
  /** Saves the draft if it is a name and is new, and ends the editing. */
  finish: () => void;
  cancel: () => void;
}

export interface ColumnMenuAt {
  columnId: string;
  header: HTMLElement;
}

/** A last column that stays at the grid's edge while the others scroll, and that a feature draws: the timeline. */
export interface Lanes {
  name: string;
  width: number;
  headerHeight: number;
  Header: ComponentType;
  Cell: ComponentType<CellProps>;
}

/** What the page's features add to the grid. */
export interface GridParts {
  cutIds: ReadonlySet<string>;
  naming: Naming | undefined;
  /** The selected rows make a range of cells in these columns, which are in the order on screen. */
  rangeColumns: readonly Column[];
  /** What Find looks for, and the match that it is on. */
  found: { pattern?: RegExp; currentId?: string };
  lanes: Lanes | undefined;
  openMenu: (at: Point) => void;
  openColumnMenu: (at: ColumnMenuAt) => void;
}

/** What draws the cells of each kind of column. The grid draws the tree's itself. */
export type CellViews = Partial<Record<Column['kind'], ComponentType<CellProps & { column: Column }>>>;

/** All that cells draw from. AG Grid's own rows are only numbered slots: see `useSlots`. */
export interface GridModel extends GridParts {
  view: TreeView;
  config: ViewConfig;
  issues: Issues;
  fields: readonly FieldInfo[];
  fieldById: FieldLookup;
  /** What `cellValue` reads. */
  cells: CellSource;
  cellViews: CellViews;
  ruleFor: RuleFor;
  /** The view's fields that are not loaded yet. */
  awaited: readonly string[];
  /** Some issues' fields are still to come, so totals may grow. */
  isLoading: boolean;
  changeView: ChangeView;
  /** Generators whose query Jira refused. */
  failedIds: readonly string[];
  repeats: ReadonlyMap<string, number>;
  canEdit: boolean;
}

export const GridModelContext = createContext<GridModel | undefined>(undefined);

export function useGridModel(): GridModel {
  const model = useContext(GridModelContext);
  if (!model) throw new Error('A cell is drawn outside the tree grid.');
  return model;
}

export interface CellProps {
  node: OutlineNode;
  model: GridModel;
}
