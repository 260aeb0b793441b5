import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, require } from './install.mjs';

/** The headless shell comes first: the journeys take a third less time in it. */
const PACKAGES = ['chromium-headless-shell', 'chromium'];
const NAMES = [...PACKAGES, 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findBrowser() {
  const chosen = process.env.LENS_BROWSER;
  if (chosen)
    return existsSync(chosen) ? chosen : fail(`LENS_BROWSER names ${chosen}, which does not exist.`);
  const onPath = NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  return [...onPath, ...USUAL_PLACES, require('@playwright/test').chromium.executablePath()].find(existsSync);
}

/** Gets a browser if there is none: Debian's package when root, or else Playwright's download. */
export function ensureBrowser() {
  if (findBrowser()) return;
  console.log('No Chrome or Chromium was found. Installing one for the browser tests.');
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    spawnSync('apt-get', ['update', '-q'], { stdio: 'inherit', env });
    for (const name of PACKAGES) {
      const args = ['install', '-qy', '--no-install-recommends', name, 'fonts-liberation'];
      if (!findBrowser()) spawnSync('apt-get', args, { stdio: 'inherit', env });
    }
  }
  if (!findBrowser()) {
    spawnSync(process.execPath, [require.resolve('@playwright/test/cli'), 'install', 'chromium'], {
      stdio: 'inherit',
    });
  }
  if (!findBrowser())
    fail('The browser tests need Chrome or Chromium. Install one, or set LENS_BROWSER to its path.');
}
