import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'yaml';

const [scratch] = process.argv.slice(2);
const require = createRequire(join(scratch, 'package.json'));
// Forge's config refuses to run without a CommonJS main module.
process.mainModule ??= { filename: process.argv[1] };
const { getCommonWebpackConfig } = require('@forge/bundler/out/config/common');

const config = getCommonWebpackConfig({
  entryPoints: [{ name: 'index', path: 'src/index.ts' }],
  appDirectory: process.cwd(),
});
const output = { ...config.output, path: join(scratch, 'out') };
// What the bundler adds to its common config for the Node runtime.
config.module.rules.push({ test: /\.m?js$/, resolve: { fullySpecified: false } });
const stats = await promisify(require('webpack'))({ ...config, output, target: 'node18' });
console.log(stats.toString('errors-warnings'));
assert(!stats.hasErrors(), "Forge's bundler refused the backend.");

const handlers = require(join(output.path, 'index.js'));
for (const { handler } of parse(readFileSync('manifest.yml', 'utf8')).modules.function) {
  assert.equal(typeof handlers[handler.replace('index.', '')], 'function', `The bundle lacks ${handler}.`);
}
console.log("Forge's bundler built the backend, with every handler of the manifest.");
