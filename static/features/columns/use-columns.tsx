import { lazy, type ReactNode, useMemo, useState } from 'react';
import { ruleFinder } from '../../../src/core/views/format-rules';
import type { Issues } from '../../../src/core/outline/titles';
import type { ColumnMenuAt, ColumnModel } from '../../grid/grid-model';
import { enterGrid, type TreeView } from '../../grid/use-tree-view';
import { Lazy } from '../../ui/lazy';
import type { CurrentView } from '../../client/open-view';

const ColumnMenu = lazy(() => import('./column-menu'));

export function useColumns(
  current: CurrentView,
  view: TreeView,
  issues: Issues,
  isLoading: boolean,
): { model: ColumnModel; menu: ReactNode } {
  const { config, fieldById, viewer, awaited, change: changeView } = current;
  const { outline } = view;
  const [menuAt, openColumnMenu] = useState<ColumnMenuAt>();
  const model = useMemo((): ColumnModel => {
    const cells = { outline, issues, fieldById };
    const ruleFor = ruleFinder(config.rules, cells, viewer);
    return { config, fieldById, cells, ruleFor, awaited, isLoading, changeView, openColumnMenu };
  }, [outline, issues, config, fieldById, viewer, awaited, isLoading, changeView]);

  const close = (): void => openColumnMenu(undefined);
  const menu = menuAt && (
    <Lazy key={menuAt.columnId} onFail={close}>
      <ColumnMenu {...menuAt} current={current} onClose={close} onLost={() => enterGrid(view)} />
    </Lazy>
  );
  return { model, menu };
}
