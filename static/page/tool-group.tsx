import type { ReactElement, ReactNode } from 'react';
import styles from './tool-group.module.css';

/** Controls that stand together in a bar. */
export function ToolGroup({ label, children }: { label?: string; children: ReactNode }): ReactElement {
  return (
    <div role={label && 'group'} aria-label={label} className={styles.group}>
      {children}
    </div>
  );
}
