import '@atlaskit/css-reset/dist/bundle.css';
import './document.css';
import type { ReactElement } from 'react';
import { enableTheme, loadContext } from '../forge/bridge';
import { currentRoute, startRouting } from '../forge/current-route';
import { fillWindow, fitContent } from '../forge/frame-height';
import { countIn } from '../ui/counted';
import { locale } from '../ui/numbers';
import { openAhead } from './open-ahead';

// This entry holds little but the bridge, so that a lens is asked for while React and the grid are still loading.

type Page = () => ReactElement;

async function startGlobalPage(): Promise<Page> {
  const loading = import('./global-page');
  // Nearly every visit ends in a lens, so its code is fetched at once; only a lens waits for it.
  const lensPage = import('./lens/lens-page').catch(() => undefined);
  await startRouting();
  const route = currentRoute();
  if (route.page === 'lens') openAhead(route.lensId);
  const { globalPage } = await loading;
  return globalPage(route.page === 'lens' ? (await lensPage)?.LensPage : undefined);
}

/** What each of the manifest's modules shows, by its key. */
const MODULES: Record<string, () => Promise<Page>> = {
  'lens-page': startGlobalPage,
  'lens-admin': async () => (await import('../features/admin/admin-page')).AdminPage,
  'lens-panel': async () => (await import('../features/panel/issue-panel')).IssuePanel,
};

async function startModule(): Promise<Page> {
  const { moduleKey } = await loadContext();
  countIn(locale());
  if (moduleKey === 'lens-panel') fitContent();
  else fillWindow();
  const start = MODULES[moduleKey];
  if (!start) throw new Error(`Lens has no page for the module "${moduleKey}".`);
  return start();
}

const container = document.getElementById('root');
if (container) {
  const page = Promise.all([startModule(), enableTheme()]).then(([started]) => started);
  // `render` shows the failure, once it has loaded.
  page.catch(() => undefined);
  import('./render').then(
    ({ render }) => render(container, page),
    () => (container.textContent = 'Lens could not be loaded. Check your connection and reload the page.'),
  );
}
