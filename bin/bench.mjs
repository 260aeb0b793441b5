import { ensureBrowser, findBrowser } from './browser.mjs';
import { ensureInstalled } from './install.mjs';
import { runTypeScript } from './run-typescript.mjs';

ensureInstalled('dependencies', 'devDependencies');
ensureBrowser();
process.env.LENS_BROWSER = findBrowser();
runTypeScript('test/bench/main.ts');
