import type { ReactElement } from 'react';
import type { Ref } from '../../src/contract/issues';
import { Picture } from '../ui/picture';
import styles from './cells.module.css';

export function PriorityLabel({ priority }: { priority: Ref | undefined }): ReactElement {
  if (!priority) return <span className={styles.none}>None</span>;
  return (
    <>
      <Picture className={styles.icon} src={priority.icon} alt="" width={16} height={16} fallback={<></>} />
      <span className={styles.text}>{priority.name}</span>
    </>
  );
}
