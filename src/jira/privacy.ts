import { privacy } from '@forge/api';
import { chunks, mapLimited } from '../core/batching/batches';
import { JiraError } from './jira-error';

/** Forge's helper would send all of its batches of 90 at once. */
const ACCOUNTS_PER_CALL = 90;

export interface ReportedAccount {
  accountId: string;
  status: 'closed' | 'updated';
}

/** Tells Atlassian whose data Lens holds, and gives the accounts to erase or to read again. */
export async function reportAccounts(
  accounts: readonly { accountId: string; at: number }[],
): Promise<ReportedAccount[]> {
  const answers = await mapLimited(chunks(accounts, ACCOUNTS_PER_CALL), 1, async (batch) => {
    try {
      return await privacy.reportPersonalData(
        batch.map(({ accountId, at }) => ({ accountId, updatedAt: new Date(at).toISOString() })),
      );
    } catch {
      // It rejects with the raw response.
      throw new JiraError('outage');
    }
  });
  return answers.flat();
}
