import { Checkbox } from '@atlaskit/checkbox/checkbox';
import type { ReactElement } from 'react';
import styles from './cells.module.css';
import { useGridModel } from './grid-model';

export function SelectAll(): ReactElement {
  const { selected, shown, setSelected } = useGridModel().view;
  const all = selected.length === shown.length;
  return (
    <span className={styles.check}>
      <Checkbox
        aria-label="Select all rows"
        tabIndex={-1}
        isChecked={all}
        isIndeterminate={!all && selected.length > 0}
        onChange={() => setSelected(selected.length > 0 ? [] : shown)}
      />
    </span>
  );
}
