import type { ReactElement } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import type { Edit } from '../../client/issue-changes';
import type { LensClient } from '../../client/lens-client';
import { BulkDialog } from './bulk-dialog';

const PARENT: FieldInfo = { id: 'parent', name: 'Parent', type: 'issue', multiple: false };

interface Props {
  client: LensClient;
  parents: Edit[];
  onClose: () => void;
}

export default function SetParentDialog({ client, parents, onClose }: Props): ReactElement {
  return (
    <BulkDialog
      title="Set Jira parent to match this place"
      client={client}
      count={parents.length}
      preview={{ field: PARENT, edits: parents }}
      confirm={() => ({})}
      onClose={onClose}
    >
      <p>
        This changes Jira for everyone. Each issue gets as its parent the nearest issue that it is under in
        this lens. One that is under no issue loses its parent.
      </p>
    </BulkDialog>
  );
}
