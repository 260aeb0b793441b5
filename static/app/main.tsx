import '@atlaskit/css-reset/dist/bundle.css';
import './document.css';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { enableTheme, loadContext } from '../forge/bridge';
import { fillWindow, fitContent } from '../forge/frame-height';
import { Crashed } from './crashed';
import { startGlobalPage } from './global-page';
import { Shell } from './shell';

/** What each of the manifest's modules shows, by its key. */
const MODULES: Record<string, () => Promise<ReactElement>> = {
  'lens-page': startGlobalPage,
  'lens-admin': () => import('../features/admin/admin-page').then(({ AdminPage }) => <AdminPage />),
  'lens-panel': () => import('../features/panel/issue-panel').then(({ IssuePanel }) => <IssuePanel />),
};

async function startModule(): Promise<ReactElement> {
  const { moduleKey } = await loadContext();
  const start = MODULES[moduleKey];
  if (!start) throw new Error(`Lens has no page for the module "${moduleKey}".`);
  if (moduleKey === 'lens-panel') fitContent();
  else fillWindow();
  return start();
}

async function start(container: Element): Promise<void> {
  const root = createRoot(container);
  try {
    const [page] = await Promise.all([startModule(), enableTheme()]);
    root.render(<Shell>{page}</Shell>);
  } catch (error) {
    console.error(error);
    root.render(<Crashed />);
  }
}

const container = document.getElementById('root');
if (container) void start(container);
