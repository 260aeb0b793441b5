import { lazy, type ReactNode, useCallback, useState } from 'react';
import type { GridModel } from '../../grid/grid-model';
import { enterGrid } from '../../grid/use-tree-view';
import { Lazy } from '../../ui/lazy';

const SidePanel = lazy(() => import('./side-panel'));

export interface SidePanelState {
  isOpen: boolean;
  toggle: () => void;
  panelFor: (model: GridModel) => ReactNode;
}

export function useSidePanel(lensId: string, viewId: string): SidePanelState {
  const [isOpen, setOpen] = useState(false);
  const toggle = useCallback(() => setOpen((now) => !now), []);
  const panelFor = (model: GridModel): ReactNode => {
    const close = (): void => {
      setOpen(false);
      enterGrid(model.view);
    };
    return (
      isOpen && (
        <Lazy isPassive onFail={close}>
          <SidePanel lensId={lensId} viewId={viewId} model={model} onClose={close} />
        </Lazy>
      )
    );
  };
  return { isOpen, toggle, panelFor };
}
