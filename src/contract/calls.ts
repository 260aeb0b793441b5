import type { z } from 'zod';
import { adminCalls } from './admin';
import { creatingCalls } from './creating';
import { droppingCalls } from './dropping';
import { editingCalls } from './editing';
import type { Envelope } from './errors';
import { fieldCalls } from './fields';
import { followingCalls } from './following';
import { generatorCalls } from './generators';
import { historyCalls } from './history';
import { issueCalls } from './issues';
import { lensCalls } from './lenses';
import { outlineCalls } from './outline';
import { rowCalls } from './rows';
import { schedulingCalls } from './scheduling';
import { sharingCalls } from './sharing';
import { transferCalls } from './transfer';
import { viewCalls } from './views';

/** Every resolver. Names and payloads are public API: add to them, never take away. */
export const calls = {
  ...lensCalls,
  ...outlineCalls,
  ...followingCalls,
  ...rowCalls,
  ...historyCalls,
  ...issueCalls,
  ...fieldCalls,
  ...generatorCalls,
  ...viewCalls,
  ...editingCalls,
  ...droppingCalls,
  ...transferCalls,
  ...creatingCalls,
  ...schedulingCalls,
  ...sharingCalls,
  ...adminCalls,
};

export type CallName = keyof typeof calls;
export type Payload<Name extends CallName> = z.input<(typeof calls)[Name]['payload']>;
export type Result<Name extends CallName> = NonNullable<(typeof calls)[Name]['result']>;

/** The definitions that `makeResolver` and `makeInvoke` share. */
export type Definitions = { [Name in CallName]: (payload: Payload<Name>) => Envelope<Result<Name>> };

/** Calls a resolver and gives its data, or throws its refusal as a `LensError`. */
export type Invoke = <Name extends CallName>(name: Name, payload: Payload<Name>) => Promise<Result<Name>>;
