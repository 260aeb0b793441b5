import { record, textOf, when } from '../support/interceptors';
import { billed } from './measure';
import { as } from './options';
import { count, type Report } from './report';
import type { Stage } from './stage';

export async function judgeChanges(report: Report, stage: Stage) {
  const [site, placed, generated] = [
    await stage.site(),
    await stage.lens('hand-placed'),
    await stage.lens('generated'),
  ];
  const issue = (await stage.data()).issues.at(-1);
  await site.call(as, 'recheckAccess');
  await site.clock(300);
  await site.settle();
  const folders = (await site.rows(as, placed.lensId)).rows.filter(({ kind }) => kind === 'folder');
  const calls = [];
  const stop = site.intercept(when({ kind: 'sql' }, record(calls)));
  const move = await billed(site, () =>
    site.call(as, 'moveRows', {
      lensId: placed.lensId,
      rowIds: [folders.at(-1).id],
      parentId: folders.at(-2).id,
    }),
  );
  stop();
  const written = calls
    .filter((call) => textOf(call).startsWith('INSERT INTO lens_rows'))
    .flatMap((call) => textOf(call).match(/\(\?/g));
  report.atMost('Move a subtree: tree rows written', written.length, 1, '');
  report.atMost(`Move a subtree: SQL statements, ${count(placed.rows)} rows`, move.sqlStatements, 15, '');

  const change = await billed(site, async () => {
    site.change({ issues: [{ id: issue.id, summary: 'Changed in Jira' }] });
    await site.settle();
    await site.clock(300);
    await site.settle();
  });
  if (!(await site.rows(as, generated.lensId)).rows.some(({ title }) => title === 'Changed in Jira'))
    throw new Error('The change did not arrive.');
  report.atMost(
    `One changed issue reaches ${count(generated.rows)} rows`,
    change.jiraPoints,
    20,
    ' points',
    'with both rechecks',
  );
}
