import type { z } from 'zod';
import { type CallName, calls, type Payload } from '../contract/calls';
import { type Envelope, LensError } from '../contract/errors';
import { reportError } from '../services/platform/error-reports';
import { isLicensed, type License, metered, UNLICENSED, withLicense } from '../services/platform/invocation';
import { requireSchema } from '../services/platform/set-up';
import type { Resolver } from './declare';
import { worksUnlicensed } from './unlicensed';

/** The parts of Forge's context that its servers fill in. */
export interface ForgeContext {
  accountId?: string;
  license?: License;
}

/** Every page calls this as it starts, so a crowd must not cost a statement each. */
const WITHOUT_SQL: readonly CallName[] = ['listAnnouncements'];

function accountOf({ accountId }: ForgeContext): string {
  if (!accountId || accountId === 'unidentified')
    throw new LensError('FORBIDDEN', 'Sign in to Jira to use Lens.');
  return accountId;
}

function refusalOf([issue]: z.core.$ZodIssue[]): LensError {
  const subject = issue?.path.length ? `"${issue.path.map(String).join('.').slice(0, 80)}"` : 'The request';
  if (issue?.code === 'too_big' && issue.origin === 'array') {
    return new LensError(
      'LIMIT',
      `${subject} may hold at most ${issue.maximum.toLocaleString('en')} entries.`,
    );
  }
  const message = issue?.message.slice(0, 200) ?? '';
  return new LensError(
    'INVALID',
    message.startsWith('must') ? `${subject} ${message}.` : `${subject} is not valid. ${message}.`,
  );
}

/** Every resolver runs inside this: validate, identify, check the licence, authorise, run, and answer with an envelope. */
export async function guard<Name extends CallName>(
  name: Name,
  resolver: Resolver<Name>,
  payload: unknown,
  context: ForgeContext,
): Promise<Envelope<unknown>> {
  try {
    const parsed = calls[name].payload.safeParse(payload);
    if (!parsed.success) throw refusalOf(parsed.error.issues);
    const accountId = accountOf(context);
    const data = await withLicense(context.license, async () => {
      if (!isLicensed() && !worksUnlicensed(name, resolver.needs))
        throw new LensError('UNLICENSED', UNLICENSED);
      if (!resolver.checksSchema && !WITHOUT_SQL.includes(name)) await requireSchema();
      return metered(() => resolver.authoriseAndRun(accountId, parsed.data as Payload<Name>));
    });
    return { data: data ?? {} };
  } catch (error) {
    await reportError(name, error);
    if (error instanceof LensError)
      return { error: error.message, code: error.code, ...(error.wait && { wait: error.wait }) };
    return {
      error: 'Something went wrong in Lens. Try again, and tell your Jira admin if it goes on.',
      code: 'INTERNAL',
    };
  }
}
