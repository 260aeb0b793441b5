import Tab from '@atlaskit/tabs/tab';
import TabList from '@atlaskit/tabs/tab-list';
import TabPanel from '@atlaskit/tabs/tab-panel';
import Tabs from '@atlaskit/tabs/tabs';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { hasCode } from '../../../src/contract/errors';
import { EmptyState } from '../../ui/empty-state';
import { Listed } from '../../ui/listed';
import { DirectoryPage } from '../directory/directory-page';
import { settingsQuery } from './admin-queries';
import styles from './admin.module.css';
import { AnnouncementsTab } from './announcements-tab';
import { AuditTab } from './audit-tab';
import { HealthTab } from './health-tab';
import { LensesTab } from './lenses-tab';
import { SettingsTab } from './settings-tab';

const TABS = Object.entries({
  Lenses: LensesTab,
  Health: HealthTab,
  Settings: SettingsTab,
  Announcements: AnnouncementsTab,
  'Audit trail': AuditTab,
});

function AdminTabs(): ReactElement {
  const [selected, setSelected] = useState(0);
  // Atlaskit keeps a visited panel mounted. Mounting only the open one reads it afresh on each visit.
  return (
    <Tabs id="admin" selected={selected} onChange={setSelected}>
      <TabList>
        {TABS.map(([name]) => (
          <Tab key={name}>{name}</Tab>
        ))}
      </TabList>
      {TABS.map(([name, Content], at) => (
        <TabPanel key={name}>
          <div className={styles.panel}>{at === selected && <Content />}</div>
        </TabPanel>
      ))}
    </Tabs>
  );
}

export function AdminPage(): ReactElement {
  // The cheapest admin call, so it also tells whether the viewer is an admin.
  const settings = useQuery(settingsQuery);
  return (
    <DirectoryPage title="Lens admin" count={undefined}>
      {hasCode(settings.error, 'FORBIDDEN') ? (
        <EmptyState
          title="This page is for Jira admins"
          description="It takes the “Administer Jira” global permission. Ask an admin to make the change for you. Your own lenses are under Apps, then Lens."
        />
      ) : (
        <Listed what="the admin page" query={settings}>
          {() => <AdminTabs />}
        </Listed>
      )}
    </DirectoryPage>
  );
}
