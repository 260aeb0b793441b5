import { type Handlers, makeResolver } from '@forge/resolver';
import type { CallName, calls, Definitions } from '../contract/calls';
import { adminResolvers } from './admin';
import { creatingResolvers } from './creating';
import type { Resolvers } from './declare';
import { droppingResolvers } from './dropping';
import { editingResolvers } from './editing';
import { generatorResolvers } from './generators';
import { type ForgeContext, guard } from './guard';
import { historyResolvers } from './history';
import { issueResolvers } from './issues';
import { lensResolvers } from './lenses';
import { outlineResolvers } from './outline';
import { rowResolvers } from './rows';
import { schedulingResolvers } from './scheduling';
import { sharingResolvers } from './sharing';
import { transferResolvers } from './transfer';
import { viewResolvers } from './views';

export const registry: Resolvers<typeof calls> = {
  ...lensResolvers,
  ...outlineResolvers,
  ...rowResolvers,
  ...historyResolvers,
  ...issueResolvers,
  ...generatorResolvers,
  ...viewResolvers,
  ...editingResolvers,
  ...droppingResolvers,
  ...transferResolvers,
  ...creatingResolvers,
  ...schedulingResolvers,
  ...sharingResolvers,
  ...adminResolvers,
};

const guarded =
  <Name extends CallName>(name: Name) =>
  (request: { payload: unknown; context: ForgeContext }): Promise<unknown> =>
    guard(name, registry[name], request.payload, request.context);

const names = Object.keys(registry) as CallName[];

export const resolve = makeResolver<Definitions>(
  Object.fromEntries(names.map((name) => [name, guarded(name)])) as unknown as Handlers<Definitions>,
);
