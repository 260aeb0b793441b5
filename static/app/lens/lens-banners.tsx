import SectionMessageAction from '@atlaskit/section-message/message-action';
import SectionMessage from '@atlaskit/section-message/section-message';
import type { ReactElement, ReactNode } from 'react';
import type { NoticeCode } from '../../../src/contract/notices';
import { errorMessage } from '../../client/error-message';
import type { SyncState } from '../../client/outline-sync';
import { PolicyBanner } from '../../features/policies/policy-banner';
import { RECHECK, recheckAccess } from '../../features/sharing/recheck-access';
import { counted } from '../../ui/counted';
import styles from './lens.module.css';

const TOO_MANY_COPIES =
  'This is a partial result: issues stand in so many groups that the last rows are left out. Group by fewer fields, or by fields with one value.';

interface Props {
  state: SyncState;
  /** Grouping stopped at its limit. */
  isPartial: boolean;
  onRefresh: () => unknown;
  onShowRows: (rowIds: string[]) => void;
  children: ReactNode;
}

export function LensBanners({ state, isPartial, onRefresh, onShowRows, children }: Props): ReactElement {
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
  const failedIds = loaded?.run.failedRowIds ?? [];
  const showFailed = (
    <SectionMessageAction key="show" onClick={() => onShowRows(failedIds)}>
      Show the generator
    </SectionMessageAction>
  );
  const remedies: Partial<Record<NoticeCode, ReactElement>> = {
    UNLICENSED: undefined,
    ACCESS_PENDING: undefined,
    PARTIAL: undefined,
    RUN_WAITING: undefined,
    RUN_FAILED: failedIds.length > 0 ? showFailed : undefined,
    SYNC_DELAYED: again,
    FIELDS_MISSING: again,
  };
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
        code === 'POLICY_BLOCKED' ? (
          <PolicyBanner key={code} lens={loaded.lens} message={message} onChanged={onRefresh} />
        ) : (
          <SectionMessage
            key={code + message}
            appearance={code === 'ACCESS_PENDING' || code === 'RUN_WAITING' ? 'information' : 'warning'}
            actions={code in remedies ? remedies[code] : [again, recheck]}
          >
            {message}
          </SectionMessage>
        ),
      )}
      {isPartial && <SectionMessage appearance="warning">{TOO_MANY_COPIES}</SectionMessage>}
      {children}
    </div>
  );
}
