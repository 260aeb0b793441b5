import Button from '@atlaskit/button/default/button';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItemCheckbox from '@atlaskit/dropdown-menu/dropdown-item-checkbox';
import DropdownItemCheckboxGroup from '@atlaskit/dropdown-menu/dropdown-item-checkbox-group';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import type { ReactElement } from 'react';
import type { QuickFilter } from '../../../src/core/views/view-filters';
import type { CurrentView } from '../../client/open-view';

const QUICK_FILTERS: [QuickFilter, string][] = [
  ['mine', 'Mine'],
  ['unresolved', 'Unresolved'],
  ['overdue', 'Overdue'],
];

const Chevron = (): ReactElement => <ChevronDownIcon label="" size="small" />;

export function QuickFilters({ current }: { current: CurrentView }): ReactElement {
  const { quickFilters } = current.config;
  const toggle = (name: QuickFilter): void =>
    current.change({
      quickFilters: QUICK_FILTERS.flatMap(([one]) =>
        quickFilters.includes(one) === (one === name) ? [] : one,
      ),
    });
  return (
    <DropdownMenu<HTMLButtonElement>
      shouldRenderToParent
      trigger={({ triggerRef, isSelected, ...trigger }) => (
        <Button
          {...trigger}
          ref={triggerRef}
          appearance="subtle"
          iconAfter={Chevron}
          isSelected={isSelected === true || quickFilters.length > 0}
        >
          Quick filters{quickFilters.length > 0 && ` (${quickFilters.length})`}
        </Button>
      )}
    >
      <DropdownItemCheckboxGroup id="quick-filters">
        {QUICK_FILTERS.map(([name, label]) => (
          <DropdownItemCheckbox
            key={name}
            id={name}
            isSelected={quickFilters.includes(name)}
            onClick={() => toggle(name)}
          >
            {label}
          </DropdownItemCheckbox>
        ))}
      </DropdownItemCheckboxGroup>
    </DropdownMenu>
  );
}
