import Button from '@atlaskit/button/default/button';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import ChevronDownIcon from '@atlaskit/icon/core/chevron-down';
import type { ReactElement } from 'react';
import { invoke } from '../../forge/bridge';
import { navigate } from '../../forge/routing';
import { viewRoute } from '../../forge/view-address';
import { showError, showSuccess } from '../../ui/flags';
import { copyLink } from '../sharing/copy-link';
import type { ViewDialog, ViewDialogProps } from './view-dialog';
import styles from './views.module.css';

const Chevron = (): ReactElement => <ChevronDownIcon label="" size="small" />;

interface Props extends Omit<ViewDialogProps, 'onClose'> {
  onOpen: (dialog: ViewDialog) => void;
}

export function ViewSwitcher({ current, loaded: { lens, views }, onRefresh, onOpen }: Props): ReactElement {
  const { opened } = current;
  const makeDefault = async (): Promise<void> => {
    try {
      await invoke('setDefaultView', { lensId: lens.id, viewId: opened.id });
      await onRefresh();
      showSuccess(`This lens now opens with “${opened.name}”`);
    } catch (error) {
      showError(error, 'Could not change the default view');
    }
  };
  return (
    <div className={styles.switcher}>
      <DropdownMenu<HTMLButtonElement>
        shouldRenderToParent
        trigger={({ triggerRef, ...trigger }) => (
          <Button {...trigger} ref={triggerRef} iconAfter={Chevron}>
            View: {opened.name}
          </Button>
        )}
      >
        <DropdownItemGroup title="Views">
          {views.map(({ id, name, isDefault }) => (
            <DropdownItem
              key={id}
              isSelected={id === opened.id}
              elemAfter={isDefault && <span className={styles.note}>Default</span>}
              onClick={() => navigate(viewRoute(lens.id, id))}
            >
              {name}
            </DropdownItem>
          ))}
        </DropdownItemGroup>
        <DropdownItemGroup hasSeparator>
          <DropdownItem onClick={() => void copyLink(lens.id, opened.id)}>Copy link to view</DropdownItem>
          {lens.can.edit && (
            <>
              <DropdownItem onClick={() => onOpen('create')}>Save as new view</DropdownItem>
              <DropdownItem onClick={() => onOpen('rename')}>Rename view</DropdownItem>
            </>
          )}
          {lens.can.edit && !opened.isDefault && (
            <>
              <DropdownItem onClick={() => void makeDefault()}>Make default</DropdownItem>
              <DropdownItem onClick={() => onOpen('delete')}>Delete view</DropdownItem>
            </>
          )}
        </DropdownItemGroup>
      </DropdownMenu>
    </div>
  );
}
