import { join } from 'node:path';
import { build } from 'esbuild';
import { cachedBuild } from './cached';

/** Bundles an app's `src/index.ts` with its packages, as a deploy does, and gives the file. */
export async function buildBackend(appFolder: string): Promise<string> {
  const inputs = ['src', 'migrations'].map((name) => join(appFolder, name));
  const folder = await cachedBuild('backend', inputs, (outdir) =>
    build({
      absWorkingDir: appFolder,
      entryPoints: ['src/index.ts'],
      outdir,
      bundle: true,
      platform: 'node',
      format: 'cjs',
      target: 'node20',
      supported: { 'dynamic-import': false },
      logLevel: 'silent',
    }),
  );
  return join(folder, 'index.js');
}
