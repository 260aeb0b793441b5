import { AsyncLocalStorage } from 'node:async_hooks';

/** Whom the Jira calls under way are charged to, even those that the app makes as itself. */
export interface Charge {
  accountId?: string;
  lensId?: string;
  /** Work that keeps issues hidden, which goes on when other background work has stopped. */
  protective?: boolean;
}

const charges = new AsyncLocalStorage<Charge>();

export const currentCharge = (): Charge => charges.getStore() ?? {};

export const chargedTo = <Out>(charge: Charge, work: () => Out): Out =>
  charges.run({ ...currentCharge(), ...charge }, work);
