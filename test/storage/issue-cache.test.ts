import { expect, it } from 'vitest';
import { gate, when } from '../support/interceptors';
import { issue, manyIssues, smallSite, startLens } from '../support/small-site';

it('never lets a slow, older fetch overwrite a newer one', async () => {
  const { site, lensId, call } = await startLens();
  const held = gate('after');
  site.intercept(when({ kind: 'jira', text: /bulkfetch/, nth: 1 }, held.interceptor));
  const slow = call('addIssues', { keys: ['APP-1'] });
  await held.reached;
  site.change({ issues: [{ id: issue('APP-1').id, summary: 'Newer' }], silent: true });
  await call('addIssues', { keys: ['APP-1'] });
  held.open();
  await slow;
  expect((await site.rows('ann', lensId)).rows.map(({ title }) => title)).toEqual(['Newer', 'Newer']);
});

it('caches a parent and links as ids, without the text that Jira embeds', async () => {
  const issues = [issue('APP-1', { parent: 'OPS-1' }), issue('OPS-1', { type: 'Epic' }), issue('OPS-2')];
  const links = [{ type: 'Blocks', from: 'OPS-2', to: 'APP-1' }];
  const { site } = await startLens('APP-1', { site: smallSite({ issues, links }) });
  site.change({ issues: [{ id: issue('APP-1').id, summary: 'Changed' }] });
  await site.settle();
  const stored = JSON.stringify(await site.dump());
  expect(stored).toContain(issue('OPS-1').id);
  expect(stored).toContain(issue('OPS-2').id);
  expect(stored).not.toContain('OPS-');
});

it('forgets an issue that no lens holds, and fetches it again after an undo', async () => {
  const { site, row, call, shape } = await startLens('APP-1,APP-2');
  await call('removeRows', { rowIds: [row['APP-1']] });
  await site.clock(2 * 3_600);
  expect((await site.dump()).sql.issues.map(({ issue_key }) => issue_key)).toEqual(['APP-2']);
  await call('undo');
  expect(await shape()).toBe('APP-1,APP-2');
});

it('fetches 100 at a time from a Jira that refuses 1,000', async () => {
  const issues = manyIssues(250);
  const { call } = await startLens('', {
    site: smallSite({ issues }),
    switches: { bulkFetchTakesThousandWithLists: false },
  });
  expect((await call('addIssues', { keys: issues.map(({ key }) => key) })).rowIds).toHaveLength(250);
});
