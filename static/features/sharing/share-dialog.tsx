import Button from '@atlaskit/button/default/button';
import LinkIcon from '@atlaskit/icon/core/link';
import ModalBody from '@atlaskit/modal-dialog/modal-body';
import Modal from '@atlaskit/modal-dialog/modal-dialog';
import ModalFooter from '@atlaskit/modal-dialog/modal-footer';
import ModalHeader from '@atlaskit/modal-dialog/modal-header';
import ModalTitle from '@atlaskit/modal-dialog/modal-title';
import Tab from '@atlaskit/tabs/tab';
import TabList from '@atlaskit/tabs/tab-list';
import TabPanel from '@atlaskit/tabs/tab-panel';
import Tabs from '@atlaskit/tabs/tabs';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { hasCode } from '../../../src/contract/errors';
import type { LensSummary, Person } from '../../../src/contract/lenses';
import { invoke } from '../../forge/bridge';
import { refreshLists } from '../../forge/lens-lists';
import { queryClient } from '../../forge/query-client';
import { showSuccess } from '../../ui/flags';
import { Listed } from '../../ui/listed';
import { useLatest } from '../../ui/use-latest';
import { AccessPanel } from './access-panel';
import { afterLosingControl } from './after-losing-control';
import { AuditTrail } from './audit-trail';
import { CheckPanel } from './check-panel';
import { copyLink } from './copy-link';
import { searchIn, sharingKey } from './sharing-calls';
import styles from './sharing.module.css';
import { TransferDialog } from './transfer-dialog';

export interface ShareDialogProps {
  lens: LensSummary;
  /** Called when the lens's owner or the viewer's own level has changed. */
  onChanged?: () => unknown;
  onClose: () => void;
}

const Panel = ({ children }: { children: ReactNode }): ReactElement => (
  <TabPanel>
    <div className={styles.panel}>{children}</div>
  </TabPanel>
);

const isRefusal = (error: unknown): boolean => hasCode(error, 'FORBIDDEN', 'NOT_FOUND');

export default function ShareDialog({ lens, onChanged, onClose }: ShareDialogProps): ReactElement {
  const lensId = lens.id;
  const queryKey = sharingKey(lensId);
  const [transferring, setTransferring] = useState(false);
  const grantsKey = [...queryKey, 'grants'];
  const grants = useQuery({
    queryKey: grantsKey,
    queryFn: () => invoke('listGrants', { lensId }),
    gcTime: 0,
  });

  // Whether the viewer gave control up or someone took it away, the list is refused from then on.
  const refused = isRefusal(grants.error);
  const hasLeft = useRef(false);
  const leave = useLatest(() => {
    if (hasLeft.current) return;
    hasLeft.current = true;
    onClose();
    void afterLosingControl(lens, onChanged);
  });
  useEffect(() => {
    if (refused) leave.current();
  }, [refused, leave]);

  const reload = async (): Promise<void> => {
    await queryClient.invalidateQueries({ queryKey });
    if (queryClient.getQueryState(grantsKey)?.status === 'success') return;
    // The page may have heard first that the lens is out of reach, and taken this dialog away.
    await invoke('listGrants', { lensId }).catch((error: unknown) => isRefusal(error) && leave.current());
  };

  const transfer = async (owner: Person): Promise<void> => {
    await invoke('transferLens', { lensId, ownerId: owner.accountId });
    onClose();
    showSuccess(`${owner.name} now owns “${lens.name}”. You keep full control.`);
    await Promise.all([onChanged?.(), refreshLists()]);
  };

  return (
    <Modal onClose={onClose} width="medium" height={600} shouldCloseOnOverlayClick={false}>
      <ModalHeader hasCloseButton>
        <ModalTitle isMultiline={false}>Share “{lens.name}”</ModalTitle>
      </ModalHeader>
      <ModalBody>
        <Tabs id="sharing">
          <TabList>
            <Tab>Access</Tab>
            <Tab>Check a person</Tab>
            <Tab>Audit trail</Tab>
          </TabList>
          <Panel>
            <Listed what="who has access" query={grants}>
              {(sharing) => (
                <AccessPanel lensId={lensId} sharing={sharing} canGrant={lens.can.grant} reload={reload} />
              )}
            </Listed>
          </Panel>
          <Panel>
            <CheckPanel lensId={lensId} />
          </Panel>
          <Panel>
            <AuditTrail
              queryKey={[...queryKey, 'audit']}
              loadPage={(before) => invoke('listAudit', { lensId, before })}
            />
          </Panel>
        </Tabs>
      </ModalBody>
      <ModalFooter>
        <div className={styles.asides}>
          <Button iconBefore={LinkIcon} onClick={() => void copyLink(lensId)}>
            Copy link
          </Button>
          {lens.can.transfer && (
            <Button appearance="subtle" aria-haspopup="dialog" onClick={() => setTransferring(true)}>
              Transfer ownership
            </Button>
          )}
        </div>
        <Button onClick={onClose}>Done</Button>
      </ModalFooter>
      {transferring && (
        <TransferDialog
          lens={lens}
          search={searchIn(lensId, 'user')}
          onTransfer={transfer}
          onClose={() => setTransferring(false)}
        />
      )}
    </Modal>
  );
}
