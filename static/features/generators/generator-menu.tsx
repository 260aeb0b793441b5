import Button from '@atlaskit/button/default/button';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import AutomationIcon from '@atlaskit/icon/core/automation';
import { memo } from 'react';
import { type Kind, KIND_LIST } from '../../ui/generator-kinds';

interface Props {
  onPick: (kind: Kind) => void;
}

/** With a `title`, they follow other items of a menu. */
export const GeneratorItems = memo(({ title, onPick }: Props & { title?: string }) => (
  <DropdownItemGroup title={title} hasSeparator={title !== undefined}>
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
));

export const GeneratorMenu = memo(({ onPick }: Props) => (
  <DropdownMenu<HTMLButtonElement>
    placement="bottom-end"
    trigger={({ triggerRef, ...trigger }) => (
      <Button {...trigger} ref={triggerRef} iconBefore={AutomationIcon}>
        Add generator
      </Button>
    )}
  >
    <GeneratorItems onPick={onPick} />
  </DropdownMenu>
));
