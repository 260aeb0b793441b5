import { ENVIRONMENT_ID } from '../host/forge-runtime';
import type { Installation } from '../host/installation';
import { appIdOf, uiModulesOf } from '../host/manifest';
import type { FrameData } from '../page/frame-data';
import { APP_PATH } from './assets';

export function frameData({ manifest, jira }: Installation): FrameData {
  const ids = `${appIdOf(manifest)}/${ENVIRONMENT_ID}`;
  const paths = {
    'jira:globalPage': `/jira/apps/${ids}`,
    'jira:adminPage': `/jira/settings/apps/${ids}`,
    'jira:issueContext': undefined,
  };
  return {
    appUrl: `${APP_PATH}index.html`,
    modules: uiModulesOf(manifest).map(({ key, title, type }) => ({ key, title, path: paths[type] })),
    users: jira.standIn
      .users()
      .flatMap(({ id, name, locale, active }) => (active ? [{ id, name, locale }] : [])),
  };
}

export const framePage = (data: FrameData): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Lens sandbox</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/sandbox/page/tokens.css" />
    <link rel="stylesheet" href="/sandbox/page/frame.css" />
  </head>
  <body>
    <header>
      <strong>Jira sandbox</strong>
      <nav aria-label="Modules"></nav>
      <form id="issue-picker" hidden>
        <label>Issue <input name="key" placeholder="Key" size="10" required autocomplete="off" /></label>
      </form>
      <label>User <input id="user" list="users" size="28" autocomplete="off" /></label>
      <datalist id="users"></datalist>
      <label>Theme <select id="theme"><option value="light">Light</option><option value="dark">Dark</option></select></label>
      <label>Frame <select id="frame"><option value="window">Fixed</option><option value="content">Fitted</option></select></label>
    </header>
    <main></main>
    <div id="flags" role="status"></div>
    <script id="frame-data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
    <script src="/sandbox/page/frame.js"></script>
  </body>
</html>`;
