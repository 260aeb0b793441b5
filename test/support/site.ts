import { onTestFailed, onTestFinished } from 'vitest';
import { type SiteOptions, TestSite } from './test-site';

export type { SiteOptions, TestSite };

/** A fresh site for the running test, which fails if the app breaks a platform limit on it. */
export async function startSite(options?: SiteOptions) {
  const starting = TestSite.start(options);
  onTestFinished(async () => (await starting).close());
  onTestFailed(async () => console.error((await starting).errorLog()));
  return starting;
}
