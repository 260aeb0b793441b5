import { defineConfig } from '@playwright/test';
import { findBrowser } from './bin/browser.mjs';

// Workers inherit it. A folder for each run lets several runs share a checkout.
process.env.LENS_TEST_RUN ??= String(process.pid);

export default defineConfig({
  testDir: 'test',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${process.env.LENS_TEST_RUN}`,
  globalSetup: './test/support/build-first.ts',
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 20_000,
    // Without a GPU, animations take a fifth of the journeys' time.
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser(), args: ['--disable-gpu', '--disable-quic'] },
  },
});
