import WorkItemIcon from '@atlaskit/icon/core/work-item';
import type { ReactElement } from 'react';
import type { Ref } from '../../src/contract/issues';
import styles from './issue-type-icon.module.css';
import { Picture } from './picture';

export function IssueTypeIcon({ type }: { type: Ref | undefined }): ReactElement {
  const name = type?.name ?? 'Issue';
  return (
    <span className={styles.icon} title={name}>
      <Picture src={type?.icon} alt={name} width={16} height={16} fallback={<WorkItemIcon label={name} />} />
    </span>
  );
}
