import Button from '@atlaskit/button/default/button';
import DropdownItemRadio from '@atlaskit/dropdown-menu/dropdown-item-radio';
import DropdownItemRadioGroup from '@atlaskit/dropdown-menu/dropdown-item-radio-group';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import { type ReactElement, useId, useRef, useState } from 'react';
import type { Level } from '../../../src/contract/lenses';
import { LEVEL_MEANINGS, LEVEL_NAMES, LEVELS } from './levels';

interface Props {
  /** Whose level it is, for a screen reader. */
  label: string;
  level: Level;
  onPick: (level: Level) => void;
  appearance?: 'subtle';
}

const Chevron = (): ReactElement => <ChevronDownIcon label="" size="small" />;

export function LevelMenu({ label, level, onPick, appearance }: Props): ReactElement {
  const id = useId();
  const holder = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  const pick = (picked: Level): void => {
    // Atlaskit leaves a menu of radio items open.
    setOpen(false);
    holder.current?.querySelector('button')?.focus();
    if (picked !== level) onPick(picked);
  };

  return (
    <div ref={holder}>
      <DropdownMenu<HTMLButtonElement>
        placement="bottom-end"
        shouldRenderToParent
        isOpen={open}
        onOpenChange={({ isOpen }) => setOpen(isOpen)}
        trigger={({ triggerRef, ...trigger }) => (
          <Button
            {...trigger}
            ref={triggerRef}
            appearance={appearance}
            iconAfter={Chevron}
            aria-label={`${label}: ${LEVEL_NAMES[level]}`}
          >
            {LEVEL_NAMES[level]}
          </Button>
        )}
      >
        <DropdownItemRadioGroup id={id}>
          {LEVELS.map((one) => (
            <DropdownItemRadio
              key={one}
              id={one}
              isSelected={one === level}
              description={LEVEL_MEANINGS[one]}
              onClick={() => pick(one)}
            >
              {LEVEL_NAMES[one]}
            </DropdownItemRadio>
          ))}
        </DropdownItemRadioGroup>
      </DropdownMenu>
    </div>
  );
}
