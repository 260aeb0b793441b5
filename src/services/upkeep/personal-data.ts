import { DAY, HOUR } from '../../contract/time';
import { reportAccounts } from '../../jira/privacy';
import { BACKGROUND } from '../../jira/request';
import { readFirstCreatedAt } from '../../storage/lenses';
import { eraseAccount, readStoredAccounts } from '../../storage/personal-data';
import { readSweptAt, writeSweptAt } from '../../storage/sweep-marks';
import { rememberPeople } from '../people/people';
import { allAlone, eachAlone } from '../platform/each-alone';

const CYCLE_MS = 7 * DAY;
/** Forge's weekly schedule keeps no exact time. */
const DRIFT_MS = HOUR;

async function report(): Promise<void> {
  const startedAt = Date.now();
  const accounts = (await readStoredAccounts()).filter(({ accountId }) => accountId !== 'unknown');
  const answers = await reportAccounts(accounts);
  const idsOf = (status: string): string[] =>
    answers.filter((one) => one.status === status).map(({ accountId }) => accountId);
  const erase = async (): Promise<void> => {
    await eachAlone(idsOf('closed'), eraseAccount);
    await writeSweptAt('personal-data', startedAt);
  };
  await allAlone(erase, () => rememberPeople(BACKGROUND, idsOf('updated')));
}

/** Atlassian asks for a report every seven days and no more often, and a schedule may fire twice. */
export async function reportPersonalData(): Promise<void> {
  if (Date.now() - ((await readSweptAt('personal-data')) ?? 0) >= CYCLE_MS - DRIFT_MS) await report();
}

/** Forge neither retries a schedule that failed nor makes up for one that it skipped. */
export async function reportIfOverdue(): Promise<void> {
  const last = (await readSweptAt('personal-data')) ?? (await readFirstCreatedAt());
  if (Date.now() - last >= CYCLE_MS + 2 * DRIFT_MS) await report();
}
