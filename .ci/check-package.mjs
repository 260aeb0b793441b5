// Installs the package outside the checkout, from a tarball and from a git URL, and starts its command.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const { fetch } = globalThis;
const scratch = mkdtempSync(join(tmpdir(), 'lens-package-'));
const npm = (args, cwd) => execFileSync('npm', [...args, '--loglevel=error'], { cwd, encoding: 'utf8' });

async function addressOf(sandbox) {
  for await (const line of createInterface(sandbox.stdout)) {
    if (line.startsWith('Lens is ready at ')) return line.split(' ').at(-1);
  }
  throw new Error('The installed command ended before it was ready.');
}

async function check(source) {
  const cwd = mkdtempSync(join(scratch, 'user-'));
  writeFileSync(join(cwd, 'package.json'), '{}');
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', source], cwd);
  const command = join(cwd, 'node_modules/.bin/lens-for-jira');
  const sandbox = spawn(command, ['--port', '0'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 300_000,
  });
  const ended = once(sandbox, 'exit');
  try {
    const url = await addressOf(sandbox);
    assert.match(await (await fetch(`${url}/forge-cdn/index.html`)).text(), /assets\/.+\.js/);
    const { sql } = await (await fetch(`${url}/sandbox/dump`, { method: 'POST' })).json();
    assert(sql.lenses.length > 0, 'The demo has no lenses.');
    console.log(`Installed from ${source}, the command starts the sandbox.`);
  } finally {
    sandbox.kill();
    await ended;
  }
}

try {
  await check(join(scratch, npm(['pack', '--pack-destination', scratch]).trim().split('\n').at(-1)));
  await check(`git+${pathToFileURL(process.cwd())}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
