import iFrameResize from 'iframe-resizer/js/iframeResizer.js';
import { element, find } from './element';
import { closeFlag, showFlag } from './flags';
import type { FrameData, FrameModule } from './frame-data';
import { issueView } from './issue-view';
import { setUpFrameSwitch, setUpThemeSwitch, setUpUserSwitch } from './switchers';

const { appUrl, modules, users } = JSON.parse(find('#frame-data').textContent) as FrameData;
const pages = modules.filter(({ path }) => path !== undefined);
const panels = modules.filter(({ path }) => path === undefined);

function appFrame({ key, title }: FrameModule, issueKey?: string): HTMLIFrameElement {
  const allow = "clipboard-write; clipboard-read 'none'; fullscreen";
  const frame = element('iframe', { title, name: key, src: appUrl, allow });
  if (issueKey) frame.dataset.issueKey = issueKey;
  return frame;
}

async function content(accountId: string): Promise<Node[]> {
  const [, section, issueKey = ''] = location.pathname.split('/');
  if (section === 'browse') {
    return issueView(accountId, decodeURIComponent(issueKey), (key) =>
      panels.map((panel) => element('aside', {}, element('h2', {}, panel.title), appFrame(panel, key))),
    );
  }
  const page = pages.find(({ path }) => `${location.pathname}/`.startsWith(`${path}/`));
  if (!page) return [element('article', {}, element('h1', {}, 'The app has no page here'))];
  find(`nav a[href="${page.path}"]`).ariaCurrent = 'page';
  return [appFrame(page)];
}

const go = (url?: string): void => void setTimeout(() => (url ? location.assign(url) : location.reload()));

if (location.pathname === '/') history.replaceState(null, '', (pages[0]?.path ?? '/') + location.search);
setUpThemeSwitch();
const fitsContent = setUpFrameSwitch();
const signedIn = setUpUserSwitch(users);
const locale = users.find(({ id }) => id === signedIn)?.locale?.replace('_', '-') ?? 'en-US';
window.frameHost = { accountId: signedIn, locale, modules, go, showFlag, closeFlag };
find('nav').append(...pages.map(({ path, title }) => element('a', { href: path }, title)));

const picker = find<HTMLFormElement>('#issue-picker');
picker.hidden = panels.length === 0;
picker.onsubmit = (event) => {
  event.preventDefault();
  const key = find<HTMLInputElement>('#issue-picker input').value.trim().toUpperCase();
  location.assign(`/browse/${encodeURIComponent(key)}`);
};

void content(window.frameHost.accountId).then((nodes) => {
  find('main').append(...nodes);
  if (fitsContent)
    for (const frame of document.querySelectorAll('iframe'))
      iFrameResize({ heightCalculationMethod: 'bodyOffset', warningTimeout: 0 }, frame);
});
