import IconButton from '@atlaskit/button/icon/button';
import TimelineIcon from '@atlaskit/icon/core/timeline';
import { lazy, memo, useState } from 'react';
import { withTimeline } from '../../../src/core/views/view-edits';
import type { CurrentView } from '../../client/open-view';
import { commandOn, section } from '../../page/commands';
import type { Feature, LensPage } from '../../page/feature';
import { Lazy } from '../../ui/lazy';

const Timeline = lazy(() => import('./timeline'));

const shortcuts = section('Timeline', {
  timeline: { label: 'Show or hide the timeline', keys: ['T'] },
});

const toggle = ({ config, change }: CurrentView): void =>
  change(withTimeline(config, { shown: !config.timeline?.shown }));

const Toggle = memo(({ current }: { current: CurrentView }) => (
  <IconButton
    appearance="subtle"
    icon={TimelineIcon}
    label="Timeline"
    isTooltipDisabled={false}
    isSelected={current.config.timeline?.shown}
    aria-pressed={current.config.timeline?.shown === true}
    onClick={() => toggle(current)}
  />
));

/** Only the switch. The rest loads when a view shows the timeline, and then hands its column and commands back. */
export function useTimeline(page: LensPage): Feature {
  const { current } = page;
  const [loaded, setLoaded] = useState<Feature>();
  const [controlsHost, setControlsHost] = useState<HTMLElement | null>(null);
  const isShown = current.config.timeline?.shown === true;
  const parts = isShown ? loaded : undefined;
  return {
    shortcuts: { ...shortcuts, ...parts?.shortcuts },
    commands: { timeline: commandOn(current, toggle), ...parts?.commands },
    grid: parts?.grid,
    besideControls: <Toggle current={current} />,
    footerControls: isShown && <div ref={setControlsHost} />,
    overGrid: isShown && (
      <Lazy isPassive>
        <Timeline page={page} controlsHost={controlsHost} onParts={setLoaded} />
      </Lazy>
    ),
  };
}
