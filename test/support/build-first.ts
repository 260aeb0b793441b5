import { loadAssets } from '../../sandbox/server/assets';

/** Builds before any test's time starts to run. */
export default async function buildFirst() {
  await loadAssets();
}
