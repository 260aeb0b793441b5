import Button from '@atlaskit/button/default/button';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import AutomationIcon from '@atlaskit/icon/core/automation';
import { memo } from 'react';
import { type Kind, KIND_LIST } from '../../ui/generator-kinds';

export const GeneratorMenu = memo(({ onPick }: { onPick: (kind: Kind) => void }) => (
  <DropdownMenu<HTMLButtonElement>
    placement="bottom-end"
    trigger={({ triggerRef, ...trigger }) => (
      <Button {...trigger} ref={triggerRef} iconBefore={AutomationIcon}>
        Add generator
      </Button>
    )}
  >
    <DropdownItemGroup>
      {KIND_LIST.map(({ kind, label, description, Icon }) => (
        <DropdownItem
          key={kind}
          description={description}
          elemBefore={<Icon label="" />}
          onClick={() => onPick(kind)}
        >
          {label}
        </DropdownItem>
      ))}
    </DropdownItemGroup>
  </DropdownMenu>
));
