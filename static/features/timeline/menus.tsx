import Button from '@atlaskit/button/default/button';
import DropdownItemCheckbox from '@atlaskit/dropdown-menu/dropdown-item-checkbox';
import DropdownItemCheckboxGroup from '@atlaskit/dropdown-menu/dropdown-item-checkbox-group';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import type { ReactElement, ReactNode } from 'react';
import type { TimelineConfig } from '../../../src/contract/views';
import type { Commands } from '../../page/commands';
import type { PlanningActions } from '../planning/use-planning';
import type { Zoom } from './layout/scale';
import type { Indexed } from './layout/scene';

export interface MenuProps extends Pick<
  PlanningActions,
  'reschedule' | 'openMilestones' | 'openBaselines' | 'openSettings'
> {
  config: TimelineConfig | undefined;
  planned: Indexed | undefined;
  canEdit: boolean;
  commands: Commands;
  change: (change: TimelineConfig) => void;
  setExporting: (isExporting: boolean) => void;
}

const ZOOM_NAMES: Record<Zoom, string> = {
  days: 'Days',
  weeks: 'Weeks',
  months: 'Months',
  quarters: 'Quarters',
  years: 'Years',
  fit: 'Fit to the plan',
};

const Chevron = (): ReactElement => <ChevronDownIcon label="" size="small" />;

function Menu({
  name,
  label,
  children,
}: {
  name: string;
  label?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <DropdownMenu<HTMLButtonElement>
      shouldRenderToParent
      placement="top-end"
      spacing="compact"
      trigger={({ triggerRef, ...trigger }) => (
        <Button
          {...trigger}
          ref={triggerRef}
          spacing="compact"
          appearance="subtle"
          iconAfter={Chevron}
          aria-label={label}
        >
          {name}
        </Button>
      )}
    >
      {children}
    </DropdownMenu>
  );
}

export function ZoomMenu({ config, commands, change }: MenuProps): ReactElement {
  const now = config?.zoom ?? 'months';
  return (
    <Menu name={ZOOM_NAMES[now]} label={`Zoom: ${ZOOM_NAMES[now]}`}>
      <DropdownItemGroup>
        {(Object.keys(ZOOM_NAMES) as Zoom[]).map((zoom) => (
          <DropdownItem
            key={zoom}
            isSelected={zoom === now}
            onClick={() => (zoom === 'fit' ? commands.fitPlan?.run() : change({ zoom }))}
          >
            {ZOOM_NAMES[zoom]}
          </DropdownItem>
        ))}
      </DropdownItemGroup>
      <DropdownItemGroup hasSeparator>
        <DropdownItem onClick={() => commands.goToBar?.run()}>Go to the selected bar</DropdownItem>
      </DropdownItemGroup>
    </Menu>
  );
}

export function PlanMenu(props: MenuProps): ReactElement {
  const { config, planned, canEdit, change } = props;
  const isOnly = config?.critical === 'only';
  const dialogs = [
    ...(canEdit ? ([['Reschedule…', props.reschedule]] as const) : []),
    ['Milestones…', props.openMilestones],
    ['Baselines…', props.openBaselines],
    ['Dates and calendar…', props.openSettings],
  ] as const;
  return (
    <Menu name="Plan">
      <DropdownItemCheckboxGroup id="timeline-shows">
        <DropdownItemCheckbox
          id="only-critical"
          isSelected={isOnly}
          onClick={() => change({ critical: isOnly ? 'marked' : 'only' })}
        >
          Only the critical path
        </DropdownItemCheckbox>
        {planned?.stored.baselines
          .filter(({ isWhole }) => isWhole)
          .map(({ id, name }) => (
            <DropdownItemCheckbox
              key={id}
              id={id}
              isSelected={config?.baselineId === id}
              onClick={() => change({ baselineId: config?.baselineId === id ? undefined : id })}
            >
              {`Baseline: ${name}`}
            </DropdownItemCheckbox>
          ))}
      </DropdownItemCheckboxGroup>
      <DropdownItemGroup hasSeparator>
        {dialogs.map(([label, open]) => (
          <DropdownItem key={label} isDisabled={!planned} onClick={() => open()}>
            {label}
          </DropdownItem>
        ))}
        <DropdownItem isDisabled={!planned} onClick={() => props.setExporting(true)}>
          Export as a picture…
        </DropdownItem>
      </DropdownItemGroup>
    </Menu>
  );
}
