import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { ensureBrowser } from './browser.mjs';
import { ensureInstalled, fail, require, root } from './install.mjs';

if (process.argv.length > 2)
  fail('To run some of the tests: npx vitest run FILE, or npx playwright test FILE.');
ensureInstalled('dependencies', 'devDependencies');
ensureBrowser();

const suites = [
  [join(dirname(require.resolve('vitest/package.json')), 'vitest.mjs'), 'run'],
  [require.resolve('@playwright/test/cli'), 'test'],
];
const statuses = suites.map(
  (args) => spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status,
);
process.exit(statuses.every((status) => status === 0) ? 0 : 1);
