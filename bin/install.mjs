import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const require = createRequire(import.meta.url);

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Checks Node's version, and installs the project's packages if any of these kinds is missing. */
export function ensureInstalled(...kinds) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    fail(`Lens needs Node 20.19 or later, not ${process.version}.`);

  const project = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const names = kinds.flatMap((kind) => Object.keys(project[kind]));
  const isPresent = (name) =>
    require.resolve.paths(name).some((folder) => existsSync(join(folder, name, 'package.json')));
  if (names.every(isPresent)) return;

  console.log('Installing packages. This happens once.');
  const { status } = spawnSync('npm install --no-save --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) fail('The packages could not be installed. The reason is above.');
}
