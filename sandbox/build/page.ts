import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { THEME_IDS } from '../page/frame-data';
import { root } from '../root';
import { cachedBuild } from './cached';

/** The frame's script and styles, the bridge, and Atlassian's design tokens for light and dark. */
export function buildPage(): Promise<string> {
  const source = join(root, 'sandbox/page');
  const load = createRequire(join(root, 'package.json'));
  const cssOf = (id: string): string =>
    (load(`@atlaskit/tokens/dist/cjs/artifacts/themes/atlassian-${id}`) as { default: string }).default;
  return cachedBuild('page', [source], (outdir) => {
    writeFileSync(join(outdir, 'tokens.css'), THEME_IDS.map(cssOf).join('\n'));
    return build({
      absWorkingDir: source,
      entryPoints: ['frame.ts', 'frame.css', 'bridge.ts'],
      outdir,
      bundle: true,
      logLevel: 'silent',
    });
  });
}
