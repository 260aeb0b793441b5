import { z } from 'zod';
import type { Site } from './site/site';

const Report = z.object({
  accounts: z
    .array(z.object({ accountId: z.string().min(1).max(128), updatedAt: z.iso.datetime({ offset: true }) }))
    .min(1)
    .max(90),
});

/** Atlassian's answer to a personal-data report: the accounts to erase, and those to read again. */
export function answerReport(site: Site, body: unknown): { status: number; body?: unknown } {
  const report = Report.safeParse(body);
  if (!report.success) {
    return {
      status: 400,
      body: { errorType: 'invalid_request', errorMessage: z.prettifyError(report.error) },
    };
  }
  const accounts = report.data.accounts.flatMap(({ accountId, updatedAt }) => {
    const user = site.users.get(accountId);
    if (user?.closed) return { accountId, status: 'closed' };
    return user?.updated && Date.parse(user.updated) > Date.parse(updatedAt)
      ? { accountId, status: 'updated' }
      : [];
  });
  return accounts.length ? { status: 200, body: { accounts } } : { status: 204 };
}
