import Button from '@atlaskit/button/default/button';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import { memo, type ReactElement } from 'react';
import { MAX_LEVELS } from '../../../src/contract/limits';

const MOST_LEVELS_LISTED = 9;

const Chevron = (): ReactElement => <ChevronDownIcon label="" size="small" />;

interface Props {
  levels: number;
  onPick: (level: number) => void;
}

export const LevelsMenu = memo(({ levels, onPick }: Props) => {
  const between = Array.from({ length: Math.min(levels - 1, MOST_LEVELS_LISTED) - 1 }, (_, at) => at + 2);
  return (
    <DropdownMenu<HTMLButtonElement>
      shouldRenderToParent
      trigger={({ triggerRef, ...trigger }) => (
        <Button {...trigger} ref={triggerRef} appearance="subtle" iconAfter={Chevron} isDisabled={levels < 2}>
          Expand
        </Button>
      )}
    >
      <DropdownItemGroup>
        <DropdownItem onClick={() => onPick(MAX_LEVELS)}>Expand all</DropdownItem>
        <DropdownItem onClick={() => onPick(1)}>Collapse all</DropdownItem>
      </DropdownItemGroup>
      {between.length > 0 && (
        <DropdownItemGroup hasSeparator>
          {between.map((level) => (
            <DropdownItem key={level} onClick={() => onPick(level)}>
              Show {level} levels
            </DropdownItem>
          ))}
        </DropdownItemGroup>
      )}
    </DropdownMenu>
  );
});
