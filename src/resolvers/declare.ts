import type { Done } from '../contract/call';
import type { CallName, Payload, Result } from '../contract/calls';
import type { Level } from '../contract/lenses';
import {
  type Access,
  checkPermission,
  requireAdmin,
  type Shelf,
} from '../services/access/permission-service';
import { chargedTo } from '../services/platform/invocation';

/** A use case with nothing to say need not say it; the guard answers `{}`. */
type Answer<Data> = Data extends Done ? void : Data;

interface Declared<In, Out> {
  needs: 'account' | 'admin' | Level;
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
    authoriseAndRun: async (accountId, payload) => {
      const access = await checkPermission(payload.lensId, accountId, level, shelf);
      return chargedTo({ accountId, lensId: payload.lensId }, () => run(access, payload));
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
