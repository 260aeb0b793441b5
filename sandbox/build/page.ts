import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../root';
import { cachedBuild } from './cached';

/** The frame's script and styles, the bridge, and Atlassian's design tokens for light and dark. */
export function buildPage(): Promise<string> {
  const source = join(root, 'sandbox/page');
  return cachedBuild('page', [source], async (outdir) => {
    const { getThemeStyles } = await import('@atlaskit/tokens/get-theme-styles');
    const themes = await getThemeStyles({ colorMode: 'auto' });
    writeFileSync(join(outdir, 'tokens.css'), themes.map(({ css }) => css).join('\n'));
    await build({
      absWorkingDir: source,
      entryPoints: ['frame.ts', 'frame.css', 'bridge.ts'],
      outdir,
      bundle: true,
      define: { THEME_IDS: JSON.stringify(themes.map(({ id }) => id)) },
      logLevel: 'silent',
    });
  });
}
