import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { root } from '../root';

const KEEP_UNUSED_MS = 3_600_000;

export function filesUnder(path: string): string[] {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [path];
  return fs
    .readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint(paths: string[], seed = ''): string {
  const hash = createHash('sha256').update(seed);
  for (const file of paths.flatMap(filesUnder))
    hash.update(`${relative(root, file)}\0`).update(fs.readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}

/** Taken as this code loads: a process that outlives an edit to it must not build under the new name. */
const TOOLS = fingerprint(
  ['package.json', 'package-lock.json', 'sandbox/build'].map((path) => join(root, path)),
);

function cacheFolder(): string {
  const folder = join(root, '.cache', 'builds');
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return folder;
  } catch {
    // An installed copy may be read-only.
    const scratch = fs.mkdtempSync(join(tmpdir(), 'lens-build-'));
    process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
    return scratch;
  }
}

function removeUnused(cache: string): void {
  for (const name of fs.readdirSync(cache)) {
    const usedAt = fs.statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (usedAt < Date.now() - KEEP_UNUSED_MS) fs.rmSync(join(cache, name), { recursive: true, force: true });
  }
}

/** The folder that `build` fills from these inputs. It appears whole or not at all, so builds may race. */
export async function cachedBuild(
  name: string,
  inputs: string[],
  build: (folder: string) => Promise<unknown>,
): Promise<string> {
  const cache = cacheFolder();
  const folder = join(cache, `${name}-${fingerprint(inputs, TOOLS)}`);
  if (!fs.existsSync(folder)) {
    const draft = fs.mkdtempSync(join(cache, 'draft-'));
    try {
      await build(draft);
      fs.renameSync(draft, folder);
    } catch (error) {
      if (!fs.existsSync(folder)) throw error;
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
    removeUnused(cache);
  }
  fs.utimesSync(folder, new Date(), new Date());
  return folder;
}
