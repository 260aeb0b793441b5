import { fileURLToPath } from 'node:url';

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
      // "use client" means nothing in a bundle that runs only in the browser.
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    },
  },
};
