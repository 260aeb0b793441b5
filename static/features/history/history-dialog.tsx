import Button from '@atlaskit/button/default/button';
import ModalBody from '@atlaskit/modal-dialog/modal-body';
import Modal from '@atlaskit/modal-dialog/modal-dialog';
import ModalFooter from '@atlaskit/modal-dialog/modal-footer';
import ModalHeader from '@atlaskit/modal-dialog/modal-header';
import ModalTitle from '@atlaskit/modal-dialog/modal-title';
import Tab from '@atlaskit/tabs/tab';
import TabList from '@atlaskit/tabs/tab-list';
import TabPanel from '@atlaskit/tabs/tab-panel';
import Tabs from '@atlaskit/tabs/tabs';
import type { ReactElement } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { HistoryList } from './history-list';

interface Props {
  lens: LensSummary;
  /** Called when rows have been restored. */
  onChanged?: () => unknown;
  onClose: () => void;
}

export default function HistoryDialog({ lens, onChanged, onClose }: Props): ReactElement {
  return (
    <Modal onClose={onClose} width="large" height={600}>
      <ModalHeader hasCloseButton>
        <ModalTitle isMultiline={false}>History of “{lens.name}”</ModalTitle>
      </ModalHeader>
      <ModalBody>
        <Tabs id="history">
          <TabList>
            <Tab>All changes</Tab>
            <Tab>Removals</Tab>
          </TabList>
          <TabPanel>
            <HistoryList lens={lens} onlyRemovals={false} onChanged={onChanged} />
          </TabPanel>
          <TabPanel>
            <HistoryList lens={lens} onlyRemovals onChanged={onChanged} />
          </TabPanel>
        </Tabs>
      </ModalBody>
      <ModalFooter>
        <Button onClick={onClose}>Done</Button>
      </ModalFooter>
    </Modal>
  );
}
