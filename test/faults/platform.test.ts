import { expect, it } from 'vitest';
import { ALL, CHILDREN, startGenerated } from '../support/generators';
import {
  doubleQueueEvents,
  hang,
  loseConnection,
  storageFull,
  throttle,
  unavailable,
  when,
} from '../support/interceptors';
import { startSite } from '../support/site';
import { buildLens, issue, smallSite } from '../support/small-site';

const WRITE = { kind: 'sql', text: /^(INSERT|UPDATE)/ } as const;
const FAULTS = {
  'Jira answers 503': [when({ kind: 'jira' }, unavailable), 'JIRA_UNAVAILABLE', /Jira is not answering/],
  'Jira answers 429': [when({ kind: 'jira' }, throttle), 'RATE_LIMITED', /limiting/],
  'Jira hangs': [when({ kind: 'jira' }, hang), 'JIRA_UNAVAILABLE', /Jira is not answering/],
  'the connection to Jira is lost': [
    when({ kind: 'jira' }, loseConnection),
    'JIRA_UNAVAILABLE',
    /Jira is not answering/,
  ],
  'SQL is throttled': [when(WRITE, throttle), 'STORAGE_UNAVAILABLE', /busy/],
  'the connection to SQL is lost': [when(WRITE, loseConnection), 'STORAGE_UNAVAILABLE', /may still be saved/],
  'KVS is throttled': [when({ kind: 'kvs' }, throttle), 'STORAGE_UNAVAILABLE', /busy/],
  'storage is full': [when({ kind: 'sql', text: /^INSERT/ }, storageFull), 'STORAGE_FULL', /full/],
  'the queue is down': [when({ kind: 'queue' }, unavailable)],
  'realtime is down': [when({ kind: 'realtime' }, unavailable)],
  'queue events come twice': [doubleQueueEvents],
};

it.each(Object.keys(FAULTS))(
  'when %s, people are told the truth, nothing is lost, and Lens recovers unaided',
  async (name) => {
    const [fault, code, message] = FAULTS[name];
    const { site, row, invoke, shape } = await startGenerated(
      { issues: [issue('APP-1'), issue('HELP-1')] },
      [ALL, CHILDREN],
      { rows: 'F{HELP-1}' },
    );
    const stop = site.intercept(fault);
    const adding = { keys: ['APP-1'], parentId: row['HELP-1'], requestId: 'request-1' };
    expect(await invoke('addIssues', adding)).toMatchObject(
      code ? { code, error: expect.stringMatching(message) } : { data: {} },
    );
    site.change({ issues: [issue('APP-2'), issue('APP-3', { parent: 'APP-2' })] });
    await site.settle(600);
    stop();

    await site.clock(3_600);
    await site.settle();
    await invoke('addIssues', adding);
    await site.settle();
    expect(await shape()).toBe('F{HELP-1{APP-1}},APP-2{APP-3}');
  },
);

it('still opens a lens, and frees room, when storage is full', async () => {
  const { site, call, shape } = await startGenerated({}, [], { rows: 'F{APP-1}' });
  site.intercept(when({ kind: 'sql', text: /^INSERT/ }, storageFull));
  expect(await shape('bob')).toBe('F{APP-1}');
  await call('deleteLens');
  await call('purgeLens');
  expect((await site.dump()).sql.lens_rows).toEqual([]);
});

it('shares nothing between two sites with the same ids that one warm process serves at once', async () => {
  const use = async (word, browse) => {
    const projects = smallSite().projects.map((project) => ({ ...project, browse }));
    const site = await startSite({
      site: smallSite({ projects, issues: [issue('APP-1', { summary: word, labels: [word] })] }),
    });
    const { id: lensId } = await site.call('ann', 'createLens', { name: word, requestId: 'same-request' });
    await site.call('ann', 'grantAccess', {
      lensId,
      granteeType: 'group',
      granteeId: 'g-staff',
      level: 'view',
    });
    for (const config of [ALL, { type: 'group', field: 'labels' }])
      await site.call('ann', 'addGenerator', { lensId, config });
    await site.settle();
    await buildLens(site, 'ann', word);
    const titles = async (as) => (await site.rows(as, lensId)).rows.map(({ title }) => title);
    return {
      lensId,
      seen: [await titles('ann'), await titles('bob')],
      stored: JSON.stringify(await site.dump()),
    };
  };
  const [north, south] = await Promise.all([
    use('northern', ['group:g-staff']),
    use('southern', ['group:g-leads']),
  ]);
  expect(north.lensId).toBe(south.lensId);
  expect([north.seen, south.seen]).toEqual([
    [
      ['northern', 'northern'],
      ['northern', 'northern'],
    ],
    [['southern', 'southern'], []],
  ]);
  expect([north.stored.includes('southern'), south.stored.includes('northern')]).toEqual([false, false]);
});
