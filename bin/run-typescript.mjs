import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { require, root } from './install.mjs';

/** Bundles a TypeScript file in memory and runs it, so that nothing is built ahead or goes stale. */
export function runTypeScript(path) {
  const entry = join(root, path);
  const { outputFiles } = require('esbuild').buildSync({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    packages: 'external',
    platform: 'node',
    supported: { 'dynamic-import': false },
    write: false,
  });
  const module = { exports: {} };
  const run = compileFunction(outputFiles[0].text, ['require', 'module', '__dirname'], {
    filename: `${path} (bundled)`,
  });
  // Only sandbox/root.ts reads `__dirname`.
  run(require, module, join(root, 'sandbox'));
}
