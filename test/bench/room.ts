import { Crowd, crowdSite } from '../support/crowd';
import type { Report } from './report';
import type { Stage } from './stage';

const [PEOPLE, FEW, ROWS] = [200, 5, 5_000];
const PATIENCE_MS = 30_000;

export async function judgeRoom(report: Report, stage: Stage) {
  const site = await stage.startSite(crowdSite(FEW + PEOPLE, ROWS));
  const crowd = await Crowd.prepare(site, ROWS);
  const alone = await crowd.editAlone();
  const judgeDelays = (viewers: number, { rowMs, fieldMs }, seconds: number) => {
    report.atMost(`${viewers} viewers: the last sees a new row`, rowMs / 1_000, seconds, ' s');
    report.atMost(`${viewers} viewers: the last sees a change in Jira`, fieldMs / 1_000, seconds, ' s');
  };

  await crowd.arrive(FEW);
  judgeDelays(FEW, await crowd.change(5, PATIENCE_MS), 2);
  const allIn = await crowd.arrive(PEOPLE);
  report.atMost(`${PEOPLE} people open one lens at once: the last is in`, allIn / 1_000, 60, ' s');
  const amid = await crowd.change(15, PATIENCE_MS);
  judgeDelays(PEOPLE, amid, 15);
  report.within('An edit amid the crowd, in its lens, against alone', amid.here, 1.5, alone.here);
  report.within(
    'An edit amid the crowd, in another lens, against alone',
    amid.elsewhere,
    1.5,
    alone.elsewhere,
  );
  const { failures, notices } = crowd.troubles();
  report.atMost('Errors and banners shown to the crowd', failures + notices.length, 0, '', notices.join(' '));
  await site.close();
}
