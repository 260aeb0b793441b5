import { lazy, type ReactElement, useState } from 'react';
import { closest, ROW } from '../../grid/grid-elements';
import type { TreeView } from '../../grid/use-tree-view';
import { Lazy } from '../../ui/lazy';
import { commandOn } from '../browsing/browsing-commands';
import { returnToGrid } from '../../grid/return-to-grid';
import type { Command, Commands } from '../../page/commands';

const ShortcutSheet = lazy(() => import('./shortcut-sheet'));

interface Sheet {
  open: Command;
  dialogFor: (commands: Commands) => ReactElement | undefined;
}

export function useShortcutSheet(view: TreeView): Sheet {
  const [opened, setOpened] = useState<{ fromGrid: boolean }>();
  const close = (): void => {
    setOpened(undefined);
    if (opened?.fromGrid) returnToGrid(view);
  };
  return {
    open: commandOn(true, () => setOpened({ fromGrid: closest(document.activeElement, ROW) !== null })),
    dialogFor: (commands) =>
      opened && (
        <Lazy onFail={close}>
          <ShortcutSheet commands={commands} onClose={close} />
        </Lazy>
      ),
  };
}
