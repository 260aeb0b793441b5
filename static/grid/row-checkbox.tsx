import type { ReactElement } from 'react';
import styles from './row-checkbox.module.css';

interface Props {
  label: string;
  state: boolean | 'mixed';
  onToggle: (withShift: boolean) => void;
}

/** Looks like Atlaskit's, in one element instead of five, as a grid draws dozens on every scroll. */
export function RowCheckbox({ label, state, onToggle }: Props): ReactElement {
  return (
    <input
      ref={(input) => {
        if (input) input.indeterminate = state === 'mixed';
      }}
      type="checkbox"
      className={styles.box}
      aria-label={label}
      tabIndex={-1}
      checked={state === true}
      readOnly
      onClick={(event) => onToggle(event.shiftKey)}
    />
  );
}
