import IconButton from '@atlaskit/button/icon/button';
import EditIcon from '@atlaskit/icon/core/edit';
import type { ReactElement, ReactNode } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import { fieldName } from '../../../src/core/views/cell-values';
import { closest } from '../../ui/closest';
import styles from './side-panel.module.css';

export interface EditableProps {
  field: FieldInfo | undefined;
  /** Absent where the field cannot be edited. */
  onEdit: (() => void) | undefined;
}

/** A value that opens its editor on a click. Its button is for the keyboard: a link cannot stand inside one. */
export function Editable({ field, onEdit, children }: EditableProps & { children: ReactNode }): ReactElement {
  if (!field || !onEdit) return <div className={styles.value}>{children}</div>;
  return (
    <div
      className={styles.value}
      data-detail={field.id}
      onClick={({ target }) => {
        if (closest(target, 'button') || (!closest(target, 'a') && !getSelection()?.toString())) onEdit();
      }}
    >
      {children}
      <IconButton appearance="subtle" spacing="compact" icon={EditIcon} label={`Edit ${fieldName(field)}`} />
    </div>
  );
}
