import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import type { ReactElement, ReactNode } from 'react';
import { IconMenu } from '../../ui/icon-menu';
import styles from './bars.module.css';

const Chevron = (): ReactElement => <ChevronDownIcon label="" size="small" />;

export function AddMenu({ main, children }: { main: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className={styles.add}>
      {main}
      <IconMenu appearance="primary" icon={Chevron} label="More ways to add">
        <DropdownItemGroup>{children}</DropdownItemGroup>
      </IconMenu>
    </div>
  );
}
