import HelpIcon from '@atlaskit/icon/core/question-circle';
import { lazy, useState } from 'react';
import { ROW } from '../../grid/grid-elements';
import { returnToGrid } from '../../grid/return-to-grid';
import { CommandButton } from '../../page/command-button';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { closest } from '../../ui/closest';
import { Lazy } from '../../ui/lazy';

const ShortcutSheet = lazy(() => import('./shortcut-sheet'));

const shortcuts = section('Move around', {
  help: { label: 'Keyboard shortcuts', keys: ['?'], scope: 'page' },
});

export function useHelp({ view }: LensPage): Feature {
  const [opened, setOpened] = useState<{ fromGrid: boolean }>();
  const close = (): void => {
    setOpened(undefined);
    if (opened?.fromGrid) returnToGrid(view);
  };
  const help = commandOn(true, () => setOpened({ fromGrid: closest(document.activeElement, ROW) !== null }));
  return {
    shortcuts,
    commands: { help },
    settings: <CommandButton shortcut={shortcuts.help} command={help} icon={HelpIcon} />,
    layer: opened && (
      <Lazy onFail={close}>
        <ShortcutSheet onClose={close} />
      </Lazy>
    ),
  };
}
