import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../root';
import { cachedBuild } from './cached';

const INPUTS = ['static', 'src/core', 'src/contract', 'vite.config.mjs'];

/** What `npm run build:ui` puts in dist/ui. Vite runs apart, so that its memory is given back. */
export function buildUi(): Promise<string> {
  const vite = dirname(createRequire(join(root, 'package.json')).resolve('vite/package.json'));
  const command = [join(vite, 'bin/vite.js'), 'build', '--configLoader', 'native', '--logLevel', 'error'];
  return cachedBuild(
    'ui',
    INPUTS.map((path) => join(root, path)),
    (folder) =>
      promisify(execFile)(process.execPath, [...command, '--outDir', folder], {
        cwd: root,
        env: { ...process.env, NODE_ENV: 'production' },
      }),
  );
}
