import { fileURLToPath } from 'node:url';

const inStatic = (path) => fileURLToPath(new URL(`static/${path}`, import.meta.url));

function reachedFrom(paths, context) {
  const reached = new Set(paths.map(inStatic));
  for (const id of reached)
    for (const next of context.getModuleInfo(id)?.importedIds ?? []) reached.add(next);
  return reached;
}

let startUp;
let elsewhere;

/** Left alone, the bundler cuts what a lens needs at the start into some fifty files, and each is a request. */
function chunkOf(id, context) {
  startUp ??= Object.entries({
    bridge: ['app/main.ts'],
    shell: ['app/render.tsx', 'app/global-page.tsx'],
    'lens-page': ['app/lens/lens-page.tsx'],
  }).map(([name, paths]) => [name, reachedFrom(paths, context)]);
  const name = startUp.find(([, reached]) => reached.has(id))?.[0];
  elsewhere ??= reachedFrom(['features/admin/admin-page.tsx', 'features/panel/issue-panel.tsx'], context);
  // The other modules' pages must not have to load the grid.
  return name === 'lens-page' && elsewhere.has(id) ? 'shell' : (name ?? null);
}

export default {
  root: fileURLToPath(new URL('static', import.meta.url)),
  // Forge serves the bundle from a path of its own, and its CSP refuses fonts in data: URLs.
  base: './',
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: {
    alias: {
      '@atlaskit/feature-gate-js-client/feature-gates': fileURLToPath(
        new URL('static/app/atlaskit-gates.ts', import.meta.url),
      ),
    },
  },
  build: {
    outDir: '../dist/ui',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1_500,
    rolldownOptions: {
      output: { codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf }] } },
      preserveEntrySignatures: false,
      // "use client" means nothing in a bundle that runs only in the browser.
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    },
  },
};
