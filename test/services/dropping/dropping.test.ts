import { describe, expect, it } from 'vitest';
import { planInWords } from '../../../src/core/dropping/plan';
import { blocks, CHILDREN, jql } from '../../support/generators';
import { loseConnection, when } from '../../support/interceptors';
import { issue, smallSite } from '../../support/small-site';
import { BLOCKED, BY_RANK, epic, EPICS, jiraState, PLAN, startPlan, STORIES } from './plan-site';

const AS_PLANNED = 'APP-1{APP-3,APP-5,APP-7},APP-2{APP-4,APP-6}';
const withApp = (rights) =>
  smallSite().projects.map((one) => (one.key === 'APP' ? { ...one, ...rights } : one));
const said = (plan) => plan.reason ?? (plan.kind === 'jira' ? planInWords(plan) : plan.kind);

describe('a drop under another parent', () => {
  it('says what it will do, or why it cannot', async () => {
    const { page } = await startPlan({ issues: PLAN }, [EPICS, BY_RANK], { rows: 'Later' });
    const hints = [
      ['APP-3', 'into', 'APP-2', 'Set parent to APP-2'],
      ['APP-3', 'before', 'APP-6', 'Set parent to APP-2. Rank before APP-6'],
      ['APP-3', 'after', 'APP-5', 'Rank after APP-5'],
      ['APP-3', 'before', 'APP-5', 'nothing'],
      ['APP-2', 'before', 'APP-1', 'Rank before APP-1'],
      ['APP-3', 'into', 'APP-4', 'APP-4 (Story) cannot be the parent of APP-3'],
      ['APP-1', 'into', 'APP-3', 'inside themselves'],
      ['APP-3', 'after', 'APP-2', 'only under another issue'],
      ['APP-1', 'into', 'Later', 'A query puts APP-1 here'],
      ['Later', 'into', 'APP-1', 'under a generated row'],
      [['Later', 'APP-3'], 'into', 'APP-2', 'Later was placed by hand'],
    ];
    for (const [rows, side, to, hint] of hints) expect(said(page.plan(rows, side, to))).toContain(hint);
    const atEnd = (key) => said(page.plan(key, 'end', key));
    expect([atEnd('APP-1'), atEnd('APP-2')]).toEqual(['Rank after APP-2', 'nothing']);
    expect(said(page.plan('APP-3', 'into', 'APP-2', { copy: true }))).toContain('one parent');
  });

  it('shows at once, stays while events and search lag, and then follows others again', async () => {
    const { site, page, settled } = await startPlan({ issues: PLAN }, [EPICS, BY_RANK]);
    const moved = 'APP-1{APP-5,APP-7},APP-2{APP-4,APP-6,APP-3}';
    site.jira.switches.searchLagSeconds = 120;
    const { release } = site.holdEvents();
    const sending = page.drop('APP-3', 'after', 'APP-6');
    expect(page.shape()).toBe(moved);
    await sending;
    await page.client.sync.refresh();
    expect(page.shape()).toBe(moved);
    release();
    expect(await settled()).toBe(moved);
    expect(page.shape()).toBe(moved);
    site.change({ issues: [{ key: 'APP-3', rank: '0|a:' }] });
    await settled();
    expect(page.shape()).toBe('APP-1{APP-5,APP-7},APP-2{APP-3,APP-4,APP-6}');
  });

  it('goes back if Jira refuses, and of many rows only those that it refuses', async () => {
    const issues = PLAN.map((one) => (one.key === 'APP-5' ? { ...one, reporter: 'bob' } : one));
    const { page, settled } = await startPlan({ issues, projects: withApp({ edit: ['reporter'] }) }, [
      EPICS,
      BY_RANK,
    ]);
    const { failures } = await page.drop(['APP-3', 'APP-5'], 'before', 'APP-4');
    expect(failures).toMatchObject([{ issue: { key: 'APP-5' }, code: 'FORBIDDEN' }]);
    expect(page.shape()).toBe('APP-1{APP-5,APP-7},APP-2{APP-3,APP-4,APP-6}');
    await page.undo();
    expect(await settled()).toBe(AS_PLANNED);
  });

  it('is undone in order with other changes, and never over someone else’s', async () => {
    const { site, page, settled, inJira } = await startPlan({ issues: [...PLAN, epic('APP-8')] }, [
      EPICS,
      BY_RANK,
    ]);
    await page.drop(['APP-3', 'APP-5'], 'into', 'APP-2');
    await page.client.sync.change({ type: 'addFolder', place: {}, rowId: 'later-folder-row', name: 'Later' });
    await page.drop('APP-6', 'before', 'APP-4');
    site.change({
      issues: [
        { key: 'APP-5', parent: 'APP-8' },
        { key: 'APP-6', rank: '0|z:' },
      ],
    });
    await page.undo();
    expect(page.errors.at(-1).message).toBe('APP-6: Someone else has ranked this issue since.');
    await page.undo();
    expect(page.shape()).not.toContain('Later');
    expect(inJira('APP-3').parent).toBe('APP-2');
    await page.undo();
    expect(page.errors.at(-1).message).toMatch(/^APP-5: Someone else/);
    expect(await settled()).toBe('APP-1{APP-3,APP-7},APP-2{APP-4,APP-6},APP-8{APP-5}');
  });

  it('is never undone by clearing or replacing a hidden parent', async () => {
    const issues = [...PLAN, epic('OPS-1'), issue('APP-8', { parent: 'OPS-1' })];
    const all = jql('project = APP ORDER BY key');
    const { site, page, inJira } = await startPlan({ issues }, [all, CHILDREN], { as: 'bob' });
    await page.drop('APP-8', 'into', 'APP-1');
    await page.undo();
    expect(inJira('APP-8').parent).toBe('APP-1');
    expect(page.errors.at(-1).message).toContain('hidden from you');

    await page.make(page.detach('APP-4'));
    site.change({ issues: [{ key: 'APP-4', parent: 'OPS-1' }] });
    await page.undo();
    expect(inJira('APP-4').parent).toBe('OPS-1');
  });

  it('is refused beyond the levels that the generator extends', async () => {
    const issues = [...PLAN, issue('APP-8', { type: 'Sub-task', parent: 'APP-3' })];
    const { page } = await startPlan({ issues }, [EPICS, jql('key = APP-8'), { ...CHILDREN, depth: 1 }]);
    expect(said(page.plan('APP-8', 'into', 'APP-4'))).toBe('No generator puts issues under APP-4');
    expect(said(page.plan('APP-3', 'after', 'APP-5'))).toContain('not in Rank order');
  });
});

it('Delete clears a parent, and undo brings back the issue that has left the lens', async () => {
  const { page, settled, inJira } = await startPlan({ issues: PLAN }, [EPICS, BY_RANK]);
  expect(said(page.detach('APP-1'))).toContain('A query puts APP-1 here');
  await page.make(page.detach('APP-5'));
  expect(await settled()).toBe('APP-1{APP-3,APP-7},APP-2{APP-4,APP-6}');
  expect(inJira('APP-5').parent).toBeUndefined();
  await page.undo();
  expect(page.shape()).toBe(AS_PLANNED);
  expect(await settled()).toBe(AS_PLANNED);
  await page.redo();
  expect(inJira('APP-5').parent).toBeUndefined();
});

describe('a drop under a link', () => {
  const file = {
    issues: [epic('APP-1'), epic('APP-2'), issue('APP-3'), issue('APP-4')],
    links: [blocks('APP-1', 'APP-3')],
  };

  it('makes the new link before it deletes the old, and a copy keeps both', async () => {
    const { site, page, settled } = await startPlan(file, [EPICS, BLOCKED]);
    const writes = [];
    site.intercept(({ method, path }, next) => (/issueLink(\/|$)/.test(path) && writes.push(method), next()));
    await page.drop('APP-3', 'into', 'APP-2');
    expect(writes).toEqual(['POST', 'DELETE']);
    expect(jiraState(site).links).toEqual(['APP-2 Blocks APP-3']);
    await page.drop('APP-3', 'into', 'APP-1', { copy: true });
    expect(await settled()).toBe('APP-1{APP-3},APP-2{APP-3}');
    await page.make(page.detach('APP-2/APP-3'));
    expect(jiraState(site).links).toEqual(['APP-1 Blocks APP-3']);
  });

  it('keeps the new link when the old one went and Jira’s answer was lost', async () => {
    const { site, page } = await startPlan(file, [EPICS, BLOCKED]);
    site.intercept(
      when({ text: /^DELETE .*issueLink/, nth: 1 }, (call, next) =>
        next().then(() => loseConnection(call, next)),
      ),
    );
    expect(await page.drop('APP-3', 'into', 'APP-2')).toMatchObject({ failures: [] });
    expect(jiraState(site).links).toEqual(['APP-2 Blocks APP-3']);
  });

  it('keeps the old link without the permission, and takes the new one back if the old cannot go', async () => {
    const issues = [epic('APP-1', { reporter: 'bob' }), epic('APP-2'), epic('APP-5', { reporter: 'bob' })];
    issues.push(issue('APP-3', { reporter: 'bob' }));
    const { site, page } = await startPlan({ ...file, issues, projects: withApp({ link: ['reporter'] }) }, [
      EPICS,
      BLOCKED,
    ]);
    for (const [to, reason] of [
      ['APP-5', /No Link Issue Permission/],
      ['APP-2', /permission to delete/],
    ]) {
      expect(await page.drop('APP-3', 'into', to)).toMatchObject({
        changes: 0,
        failures: [{ error: expect.stringMatching(reason) }],
      });
      expect(jiraState(site).links).toEqual(['APP-1 Blocks APP-3']);
      expect(page.shape()).toBe('APP-1{APP-3},APP-2,APP-5');
    }
  });

  it('goes by the relation that the row hangs by, and otherwise asks', async () => {
    const issues = [...file.issues, issue('APP-5', { parent: 'APP-1' })];
    const { page } = await startPlan({ ...file, issues }, [
      jql('project = APP ORDER BY key'),
      CHILDREN,
      BLOCKED,
    ]);
    expect(said(page.plan('APP-5', 'into', 'APP-2'))).toBe('Set parent to APP-2');
    expect(said(page.plan('APP-3', 'into', 'APP-2'))).toBe('Replace the link to APP-1: APP-2 blocks it');
    const { choices } = page.plan('APP-4', 'into', 'APP-2');
    expect(choices.map(({ type }) => type)).toEqual(['parent', 'link']);
    expect(said(page.plan('APP-4', 'into', 'APP-2', { relation: choices[1] }))).toBe(
      'Add a link: APP-2 blocks it',
    );
  });

  it('keeps within the writes that Jira allows one issue', async () => {
    const keys = Array.from({ length: 25 }, (_, at) => `APP-${at + 3}`);
    const many = {
      issues: [epic('APP-1'), epic('APP-2'), ...keys.map((key) => issue(key))],
      links: keys.map((key) => blocks('APP-1', key)),
    };
    const { site, page } = await startPlan(many, [EPICS, BLOCKED]);
    const statuses = new Set();
    site.intercept(async (_, next) => {
      const reply = await next();
      statuses.add(reply.status);
      return reply;
    });
    expect(await page.drop(keys, 'into', 'APP-2')).toMatchObject({ changes: 25, failures: [] });
    expect(statuses).not.toContain(429);
  });
});

describe('a drop by Rank', () => {
  it('goes 50 at a time in order, lists those that Jira leaves out, and is undone exactly', async () => {
    const issues = Array.from({ length: 124 }, (_, at) =>
      issue(`APP-${at + 1}`, { reporter: at === 6 ? 'bob' : 'ann', type: at % 2 ? 'Task' : 'Story' }),
    );
    const { site, page, settled } = await startPlan(
      { issues, projects: withApp({ schedule: ['reporter'] }) },
      [STORIES],
    );
    const before = jiraState(site);
    const keys = page.shape().split(',');
    const { changes, failures } = await page.drop(keys.slice(0, 60), 'after', keys[60]);
    expect(changes).toBe(59);
    expect(failures).toMatchObject([{ issue: { key: 'APP-7' }, error: expect.stringContaining('Schedule') }]);
    const expected = [
      'APP-7',
      keys[60],
      ...keys.slice(0, 60).filter((key) => key !== 'APP-7'),
      keys[61],
    ].join();
    expect(page.shape()).toBe(expected);
    expect(await settled()).toBe(expected);
    await page.undo();
    expect(jiraState(site)).toEqual(before);
  });
});

describe('a drop into a group', () => {
  it('replaces only the value that it was dragged from, and the empty group clears the field', async () => {
    const issues = [
      issue('APP-1', { labels: ['a', 'b'] }),
      issue('APP-2', { labels: ['c'] }),
      issue('APP-3'),
    ];
    const { page, inJira } = await startPlan({ issues }, [STORIES], { view: { groups: ['labels'] } });
    await page.drop('b/APP-1', 'into', 'c');
    expect(inJira('APP-1').labels).toEqual(['a', 'c']);
    await page.drop('a/APP-1', 'into', 'No labels');
    expect(inJira('APP-1').labels).toBeUndefined();
  });

  it('takes a hand-placed issue through a transition, with the fields that it requires', async () => {
    const issues = [issue('APP-1', { status: 'In Progress' }), issue('APP-2', { status: 'Done' })];
    const { page, inJira } = await startPlan({ issues }, [], {
      rows: 'APP-1,APP-2',
      view: { groups: ['status'] },
    });
    const plan = page.plan('APP-1', 'into', 'Done');
    expect((await page.make(plan)).failures[0].error).toContain('Resolution');
    await page.make(plan, { screen: { resolution: { id: '0', name: 'Done' } } });
    expect(inJira('APP-1')).toMatchObject({ status: 'Done', resolution: 'Done' });
  });
});

it('/sandbox/drop drags, undoes and refuses as the page does', async () => {
  const { site, lensId, page, call, settled } = await startPlan({ issues: PLAN }, [EPICS, BY_RANK]);
  const [rowId, parentId, beforeId] = ['APP-7', 'APP-2', 'APP-4'].map((key) => page.row(key).id);
  const request = { as: 'ann', lensId, rowIds: [rowId], parentId, beforeId };
  const before = jiraState(site);
  expect(await site.drop({ ...request, thenUndo: true })).toEqual({ changes: 2 });
  expect(jiraState(site)).toEqual(before);
  expect(await settled()).toBe(AS_PLANNED);
  await call('grantAccess', { granteeType: 'user', granteeId: 'cat', level: 'view' });
  expect(await site.drop({ ...request, as: 'cat' })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await site.drop({ ...request, as: 'out' })).toMatchObject({ code: 'NOT_FOUND' });
  expect(await site.drop({ ...request, parentId: beforeId, beforeId: null })).toMatchObject({
    code: 'INVALID',
  });
  expect(await site.drop({ ...request, beforeId: null })).toEqual({ changes: 2 });
  expect(await settled()).toBe('APP-1{APP-3,APP-5},APP-2{APP-4,APP-6,APP-7}');
  expect(await site.drop({ as: 'ann', lensId, rowIds: [page.row('APP-1').id], parentId: null })).toEqual({
    changes: 1,
  });
  expect(await settled()).toBe('APP-2{APP-4,APP-6,APP-7},APP-1{APP-3,APP-5}');
});
