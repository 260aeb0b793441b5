import IconButton from '@atlaskit/button/icon/button';
import DropdownMenu from '@atlaskit/dropdown-menu/dropdown-menu';
import type { ComponentProps, ReactElement, ReactNode } from 'react';

type Props = Pick<ComponentProps<typeof IconButton>, 'appearance' | 'icon' | 'label'> & {
  children: ReactNode;
};

/** A menu that opens from a button with only an icon. */
export function IconMenu({ children, ...button }: Props): ReactElement {
  return (
    <DropdownMenu<HTMLButtonElement>
      placement="bottom-end"
      shouldRenderToParent
      trigger={({ triggerRef, ...trigger }) => <IconButton {...trigger} {...button} ref={triggerRef} />}
    >
      {children}
    </DropdownMenu>
  );
}
