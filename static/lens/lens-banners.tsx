import SectionMessageAction from '@atlaskit/section-message/message-action';
import SectionMessage from '@atlaskit/section-message/section-message';
import type { ReactElement } from 'react';
import type { SyncState } from '../../src/tree/outline-sync';
import { RECHECK, recheckAccess } from '../sharing/recheck-access';
import { counted } from '../ui/counted';
import { errorMessage } from '../ui/error-message';
import styles from './lens.module.css';

export function LensBanners({
  state,
  onRefresh,
}: {
  state: SyncState;
  onRefresh: () => unknown;
}): ReactElement {
  const { loaded, failure, retrying, unsaved } = state;
  const recheck = (
    <SectionMessageAction key="recheck" onClick={() => void recheckAccess(onRefresh)}>
      {RECHECK}
    </SectionMessageAction>
  );
  const again = (
    <SectionMessageAction key="again" onClick={() => void onRefresh()}>
      Try again
    </SectionMessageAction>
  );
  return (
    <div role="status" className={styles.banners}>
      {retrying && (
        <SectionMessage appearance="warning">
          {counted(unsaved, 'change is', 'changes are')} not saved yet, because Lens is getting no answer. It
          keeps trying: leave this tab open, and check your connection.
        </SectionMessage>
      )}
      {failure && !retrying && (
        <SectionMessage appearance="warning" actions={again}>
          What you see may be incomplete or out of date. {errorMessage(failure.error)}
        </SectionMessage>
      )}
      {loaded?.notices.map(({ code, message }) =>
        code === 'ACCESS_PENDING' ? (
          <SectionMessage key={code}>{message}</SectionMessage>
        ) : (
          <SectionMessage key={code} appearance="warning" actions={[again, recheck]}>
            {message}
          </SectionMessage>
        ),
      )}
    </div>
  );
}
