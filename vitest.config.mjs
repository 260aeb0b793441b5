import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // That suite needs Atlassian's OpenAPI files, which are not part of the project.
    exclude: process.env.LENS_OPENAPI_DIR ? [] : ['test/openapi/**'],
    // Files share their worker, so that the SQL engine boots and the app loads once in each.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
