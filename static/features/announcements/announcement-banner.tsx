import InformationIcon from '@atlaskit/icon/core/status-information';
import WarningIcon from '@atlaskit/icon/core/status-warning';
import type { ReactElement, ReactNode } from 'react';
import type { Announcement } from '../../../src/contract/admin';
import styles from './announcements.module.css';

interface Props extends Pick<Announcement, 'message' | 'tone'> {
  /** What stands at its end. */
  children?: ReactNode;
}

export function AnnouncementBanner({ message, tone, children }: Props): ReactElement {
  return (
    <div className={styles.banner} data-tone={tone}>
      {tone === 'warning' ? (
        <WarningIcon label="Warning" color="var(--ds-icon-warning)" />
      ) : (
        <InformationIcon label="Information" color="var(--ds-icon-information)" />
      )}
      <span className={styles.message}>{message}</span>
      {children}
    </div>
  );
}
