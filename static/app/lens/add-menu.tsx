import IconButton from '@atlaskit/button/icon/button';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import type { ReactElement, ReactNode } from 'react';
import styles from './bars.module.css';

const Chevron = (): ReactElement => <ChevronDownIcon label="" size="small" />;

export function AddMenu({ main, children }: { main: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className={styles.add}>
      {main}
      <DropdownMenu<HTMLButtonElement>
        placement="bottom-end"
        shouldRenderToParent
        trigger={({ triggerRef, ...trigger }) => (
          <IconButton
            {...trigger}
            ref={triggerRef}
            appearance="primary"
            icon={Chevron}
            label="More ways to add"
          />
        )}
      >
        <DropdownItemGroup>{children}</DropdownItemGroup>
      </DropdownMenu>
    </div>
  );
}
