import type { Done } from '../contract/call';
import type { CallName, Payload, Result } from '../contract/calls';
import type { Level } from '../contract/lenses';
import { type Access, authorise, requireAdmin, type Shelf } from '../services/access/permission-service';
import { chargedTo } from '../services/platform/invocation';
import { gateOf } from '../services/platform/set-up';

/** A use case with nothing to say need not say it; the guard answers `{}`. */
type Answer<Data> = Data extends Done ? void : Data;

interface Declared<In, Out> {
  needs: 'account' | 'admin' | Level;
  /** Its first statement reads the schema's version too, so the guard need not. */
  checksSchema?: true;
  authoriseAndRun: (accountId: string, payload: In) => Promise<Out>;
}

/** Made only by the functions below, so no resolver can be declared without the access it needs. */
export type Resolver<Name extends CallName> = Declared<Payload<Name>, Answer<Result<Name>>>;

export type Resolvers<Calls> = { [Name in keyof Calls & CallName]: Resolver<Name> };

/** For anyone who is signed in. */
export function forAccount<In, Out>(
  run: (accountId: string, payload: In) => Promise<Out>,
): Declared<In, Out> {
  return {
    needs: 'account',
    authoriseAndRun: (accountId, payload) => chargedTo({ accountId }, () => run(accountId, payload)),
  };
}

/** For those who hold `level` on the payload's lens. */
export function forLens<In extends { lensId: string }, Out>(
  level: Level,
  run: (access: Access, payload: In) => Promise<Out>,
  shelf: Shelf = 'live',
): Declared<In, Out> {
  return {
    needs: level,
    checksSchema: true,
    authoriseAndRun: async (accountId, payload) => {
      const access = await authorise(await gateOf(payload.lensId, accountId), accountId, level, shelf);
      return chargedTo({ accountId, lensId: payload.lensId }, () => run(access, payload));
    },
  };
}

/** For those who may view the payload's lens. `arrive` authorises them, from a read that brings more besides. */
export function forViewer<In extends { lensId: string }, Visit extends { access: Access }, Out>(
  arrive: (accountId: string, payload: In) => Promise<Visit>,
  run: (visit: Visit, payload: In) => Promise<Out>,
): Declared<In, Out> {
  return {
    needs: 'view',
    checksSchema: true,
    authoriseAndRun: async (accountId, payload) => {
      const visit = await arrive(accountId, payload);
      return chargedTo({ accountId, lensId: payload.lensId }, () => run(visit, payload));
    },
  };
}

/** For those who hold Jira's ADMINISTER permission, asked of Jira on every call. */
export function forAdmin<In, Out>(run: (accountId: string, payload: In) => Promise<Out>): Declared<In, Out> {
  return {
    needs: 'admin',
    authoriseAndRun: async (accountId, payload) => {
      await requireAdmin(accountId);
      return run(accountId, payload);
    },
  };
}
