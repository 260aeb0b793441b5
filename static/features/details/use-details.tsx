import IconButton from '@atlaskit/button/icon/button';
import PanelIcon from '@atlaskit/icon/core/panel-right';
import { lazy, memo, useCallback, useState } from 'react';
import { enterGrid } from '../../grid/use-tree-view';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { Lazy } from '../../ui/lazy';

const SidePanel = lazy(() => import('./side-panel'));

const shortcuts = section('Expand and open', {
  details: { label: 'Show or hide details', keys: ['I'] },
});

const Toggle = memo(({ isOpen, onToggle }: { isOpen: boolean; onToggle: () => void }) => (
  <IconButton
    appearance="subtle"
    icon={PanelIcon}
    label="Details panel"
    isTooltipDisabled={false}
    isSelected={isOpen}
    aria-pressed={isOpen}
    onClick={onToggle}
  />
));

export function useDetails(page: LensPage): Feature {
  const [isOpen, setOpen] = useState(false);
  const toggle = useCallback(() => setOpen((now) => !now), []);
  const close = (): void => {
    setOpen(false);
    enterGrid(page.view);
  };
  return {
    shortcuts,
    commands: { details: commandOn(true, toggle) },
    settings: <Toggle isOpen={isOpen} onToggle={toggle} />,
    besideGrid: isOpen && (
      <Lazy isPassive onFail={close}>
        <SidePanel page={page} onClose={close} />
      </Lazy>
    ),
  };
}
