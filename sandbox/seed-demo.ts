import { seedDemoLenses } from './demo/demo-lenses';
import type { Installation } from './host/installation';
import { invoke } from './host/invoke';
import { settle } from './host/time-passing';

export const DEMO_SEED = 1;

export async function seedDemo(site: Installation): Promise<void> {
  await settle(site);
  await seedDemoLenses(
    (as, name, payload) => invoke(site, { as, name, payload }),
    async () => void (await settle(site)),
  );
}
