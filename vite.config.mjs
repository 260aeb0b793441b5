import { fileURLToPath } from 'node:url';

export default {
  root: fileURLToPath(new URL('static', import.meta.url)),
  // Forge serves the bundle from a path of its own, and its CSP refuses fonts in data: URLs.
  base: './',
  oxc: { jsx: { runtime: 'automatic' } },
  build: {
    outDir: '../dist/ui',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1_500,
  },
};
