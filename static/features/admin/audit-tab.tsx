import type { ReactElement } from 'react';
import { invoke } from '../../forge/bridge';
import { AuditTrail } from '../sharing/audit-trail';

export function AuditTab(): ReactElement {
  return (
    <AuditTrail
      queryKey={['admin', 'audit']}
      loadPage={(before) => invoke('listSiteAudit', { before })}
      columns={[{ heading: 'Lens', cell: ({ lens }) => lens?.name ?? 'Whole site' }]}
    />
  );
}
