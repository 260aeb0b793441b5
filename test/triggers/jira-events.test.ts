import { describe, expect, it } from 'vitest';
import { LensLoader } from '../../static/client/lens-loader';
import { ALL, BLOCKERS, blocks, CHILDREN, jql, startGenerated } from '../support/generators';
import { buildLens, issue, manyIssues } from '../support/small-site';

const [HOUR, DAY] = [3_600, 86_400];
const OPEN = jql('project = APP AND status = Open ORDER BY cf[10034] DESC');
const pointed = (count) => manyIssues(count, (n) => ({ points: n }));

async function spent(site, act) {
  const before = site.meters();
  await act();
  return {
    points: site.meters().jiraPoints - before.jiraPoints,
    statements: site.meters().sqlStatements - before.sqlStatements,
  };
}

describe('a changed issue', () => {
  it('enters, moves in and leaves an inserter’s list', async () => {
    const { after } = await startGenerated({ issues: pointed(3) }, [OPEN]);
    expect(await after({ issues: [issue('APP-4', { points: 1.5 })] })).toBe('APP-3,APP-2,APP-4,APP-1');
    expect(await after({ issues: [{ key: 'APP-3', points: 0 }] })).toBe('APP-2,APP-4,APP-1,APP-3');
    expect(await after({ issues: [{ key: 'APP-2', status: 'Done' }] })).toBe('APP-4,APP-1,APP-3');
  });

  it('follows its parent and its links, and brings what is beneath it', async () => {
    const issues = [...manyIssues(2), issue('OPS-1'), issue('OPS-2', { parent: 'OPS-1' })];
    const { after } = await startGenerated({ issues }, [CHILDREN, BLOCKERS], { rows: 'APP-1,APP-2' });
    expect(await after({ issues: [{ key: 'OPS-1', parent: 'APP-1' }] })).toBe('APP-1{OPS-1{OPS-2}},APP-2');
    expect(await after({ issues: [{ key: 'OPS-2', parent: 'APP-2' }] })).toBe('APP-1{OPS-1},APP-2{OPS-2}');
    expect(await after({ links: [blocks('APP-1', 'OPS-2')] })).toBe(
      'APP-1{OPS-1},APP-2{OPS-2{APP-1{OPS-1}}}',
    );
    expect(await after({ deleteLinks: [blocks('APP-1', 'OPS-2')] })).toBe('APP-1{OPS-1},APP-2{OPS-2}');
  });

  it('costs at most 20 points in all, and about the same SQL in a lens of 3,000 as in one of 30', async () => {
    const costs = [];
    for (const count of [30, 3_000]) {
      const { site, after } = await startGenerated({ issues: pointed(count) }, [OPEN, CHILDREN]);
      for (const change of [
        { key: 'APP-7', summary: 'New' },
        issue('APP-9000', { points: 12.5 }),
        { key: 'APP-8', status: 'Done' },
      ]) {
        await site.rows('ann', (await site.call('ann', 'listLenses')).lenses[0].id);
        costs.push(await spent(site, async () => (site.change({ issues: [change] }), site.settle())));
      }
      expect(await after({})).toContain('APP-13,APP-9000,APP-12');
    }
    expect(Math.max(...costs.map(({ points }) => points))).toBeLessThanOrEqual(16);
    costs
      .slice(3)
      .forEach(({ statements }, at) => expect(statements).toBeLessThan(1.5 * costs[at].statements));
  });

  it.each([15, 200])(
    'ends up right when the search lags %i seconds behind the events',
    async (searchLagSeconds) => {
      const filter = { type: 'filter', jql: 'labels is EMPTY' };
      const { site, shape } = await startGenerated({ issues: pointed(3) }, [OPEN, CHILDREN, filter], {
        switches: { searchLagSeconds },
      });
      const issues = [
        issue('APP-4', { points: 9 }),
        issue('OPS-1', { parent: 'APP-4' }),
        { key: 'APP-1', status: 'Done' },
        { key: 'APP-2', labels: ['x'] },
      ];
      site.change({ issues });
      await site.settle();
      await site.clock(300);
      await site.settle();
      expect(await shape()).toBe('APP-4{OPS-1},APP-3');
    },
  );

  it('keeps its row under its new key when it moves project, and is hidden at once from who may not follow', async () => {
    const { after, shape } = await startGenerated({}, [], { rows: 'APP-1{F},APP-2' });
    expect(await shape('bob')).toBe('APP-1{F},APP-2');
    expect(await after({ issues: [{ id: issue('APP-1').id, key: 'OPS-9' }] })).toBe('OPS-9{F},APP-2');
    expect(await shape('bob')).toBe('APP-2');
  });

  it('is hidden at once when it is secured, even if Jira then cannot be asked or the app is shut out', async () => {
    const { site, after, shape } = await startGenerated({}, [], {
      rows: 'APP-1{F},APP-2',
      switches: { appSeesSecuredIssues: false },
    });
    await shape('bob');
    site.faults({ jira: '503' });
    expect(await after({ issues: [{ key: 'APP-1', security: 'Restricted' }] }, 'bob')).toBe('APP-2');
    site.faults({ jira: 'ok' });
    site.jira.switches.permissionCheckHonoursSecurity = true;
    await site.clock(DAY);
    await site.settle();
    expect([await shape('bob'), await shape()]).toEqual(['APP-2', 'APP-1{F},APP-2']);
  });

  it('that cannot be fetched is told of, and tried again as soon as someone comes', async () => {
    const { site, call, after } = await startGenerated({ issues: pointed(2) }, [OPEN]);
    const notices = async () => (await call('openLens')).notices.map(({ code }) => code);
    await after({});
    site.faults({ jira: '503' });
    site.change({ issues: [{ key: 'APP-1', status: 'Done' }] });
    await site.settle();
    site.faults({ jira: 'ok' });
    expect(await notices()).toEqual(['SYNC_DELAYED']);
    expect([await after({}), await notices()]).toEqual(['APP-2', []]);
  });

  it('reaches an open lens as a bare hint, and then as its new fields alone', async () => {
    const { site, lensId, after } = await startGenerated({ issues: manyIssues(3) }, [ALL]);
    await site.clock(60);
    const answers = [];
    const loader = new LensLoader(
      async (name, payload) => answers[answers.push(await site.call('ann', name, payload)) - 1],
      lensId,
    );
    await loader.load();
    const heard = site.published().length;
    await after({ issues: [{ key: 'APP-2', summary: 'Changed' }] });
    expect(site.published().slice(heard)).toMatchObject([{ payload: 'changed', claims: { lensId } }]);
    expect((await loader.load()).issues.get(issue('APP-2').id).fields.summary).toBe('Changed');
    expect([answers[1].blocks, answers[1].page.issues.length]).toEqual([{}, 1]);
  });
});

describe('a deleted issue', () => {
  it('loses its rows and content everywhere, its children move up, and no undo or late event brings it back', async () => {
    const { site, row, call, after, shape } = await startGenerated({}, [], {
      rows: 'C{APP-1{D}},A,APP-1{B,APP-2}',
    });
    const trashed = await buildLens(site, 'ann', 'APP-1{E}');
    await trashed.call('deleteLens');
    await call('removeRows', { rowIds: [row.C] });
    const late = site.holdEvents();
    site.change({ issues: [{ key: 'APP-1', summary: 'Late' }] });
    late.release([]);
    expect(await after({ deleteIssues: ['APP-1'] })).toBe('A,B,APP-2');
    late.release();
    await site.settle();
    await call('undo');
    await trashed.call('restoreLens');
    expect([await shape(), await trashed.shape()]).toEqual(['C{D},A,B,APP-2', 'E']);
    expect(JSON.stringify(await site.dump())).not.toMatch(/APP-1\b|Late/);
  });

  it.each([true, false])(
    'takes its sub-tasks along, whether they get events of their own: %s',
    async (cascadesSendEvents) => {
      const issues = [issue('APP-1'), issue('APP-2', { type: 'Sub-task', parent: 'APP-1' }), issue('APP-3')];
      const issueTypes = [
        { name: 'Story', level: 0 },
        { name: 'Sub-task', level: -1 },
      ];
      const { site, after } = await startGenerated({ issues, issueTypes }, [], {
        rows: 'APP-2{APP-3}',
        switches: { cascadesSendEvents },
      });
      expect(await after({ deleteIssues: ['APP-1'] })).toBe('APP-3');
      expect(JSON.stringify(await site.dump())).not.toContain('APP-2');
    },
  );

  it('is not believed on the word of an event alone', async () => {
    const { site, after } = await startGenerated({}, [], { rows: 'APP-1{A}' });
    await site.event({ eventType: 'avi:jira:deleted:issue', issue: { id: issue('APP-1').id } });
    expect(await after({})).toBe('APP-1{A}');
  });

  it('whose event never came is gone within a day, and what stood beneath it shows again', async () => {
    const { site, shape, after } = await startGenerated({}, [], { rows: 'APP-1{A},APP-2' });
    await after({ blockedProjects: ['HELP'] });
    site.change({ deleteIssues: ['APP-1'], silent: true });
    await site.clock(DAY);
    await site.settle();
    expect(await shape()).toBe('A,APP-2');
    expect(JSON.stringify(await site.dump())).not.toMatch(/APP-1\b/);
  });
});

describe('a project', () => {
  it.each(['archived', 'trashed'])(
    'that is %s leaves every lens, and returns as it was when restored',
    async (state) => {
      const { site, after } = await startGenerated(
        {},
        [jql('labels is EMPTY AND summary ~ OPS ORDER BY key')],
        { rows: 'OPS-1{A},APP-1' },
      );
      expect(await after({ projects: [{ key: 'OPS', state }] })).toBe('APP-1');
      await site.clock(2 * DAY);
      await site.settle();
      expect(await after({ projects: [{ key: 'OPS', state: 'live' }] })).toBe('OPS-1{A},APP-1,OPS-1,OPS-2');
    },
  );

  it('that is deleted takes its rows and content with it', async () => {
    const { site, after } = await startGenerated({}, [], { rows: 'OPS-1{A},APP-1' });
    expect(await after({ deleteProjects: ['OPS'] })).toBe('A,APP-1');
    expect(JSON.stringify(await site.dump())).not.toContain('OPS-');
  });
});

describe('the schedules', () => {
  it('run many small lenses within the rate of SQL statements', async () => {
    const { site } = await startGenerated({}, []);
    for (let n = 0; n < 30; n++) await (await buildLens(site, 'ann')).shape();
    await site.clock(DAY);
    await site.settle();
    expect(await site.sql('SELECT lens_id FROM lens_runs WHERE finished_at IS NULL')).toEqual([]);
    expect(site.violations()).toEqual([]);
  });

  it('repair missed events within the hour, and a missed security level within minutes', async () => {
    const { site, shape } = await startGenerated({ issues: pointed(3) }, [OPEN]);
    await shape('bob');
    site.change({
      issues: [{ key: 'APP-1', security: 'Restricted' }, issue('APP-4', { points: 4 })],
      silent: true,
    });
    await site.clock(300);
    expect(await shape('bob')).toBe('APP-3,APP-2');
    await site.clock(HOUR);
    await site.settle();
    expect(await shape()).toBe('APP-4,APP-3,APP-2,APP-1');
  });

  it('run time-dependent JQL again within a day', async () => {
    const created = new Date(Date.now() - 1.5 * DAY * 1_000).toISOString();
    const { site, shape } = await startGenerated({ issues: [issue('APP-1', { created }), issue('APP-2')] }, [
      jql('created >= -2d'),
    ]);
    expect(await shape()).toBe('APP-1,APP-2');
    await site.clock(DAY);
    await site.settle();
    expect(await shape()).toBe('APP-2');
  });

  it('spend nothing on a lens that nobody opens, which catches up when someone does', async () => {
    const { site, shape } = await startGenerated({ issues: pointed(2) }, [OPEN, CHILDREN]);
    await site.clock(8 * DAY);
    const { points } = await spent(site, async () => {
      site.change({ issues: [issue('APP-3', { points: 3 }), { key: 'APP-1', security: 'Restricted' }] });
      await site.settle();
      await site.clock(DAY);
      await site.settle();
    });
    // The site's daily look at its data security policies.
    expect([points, await shape('bob')]).toEqual([1, 'APP-2']);
    await site.settle();
    expect(await shape()).toBe('APP-3,APP-2,APP-1');
  });

  it('pass over a lens in the trash, which catches up when it is restored', async () => {
    const { site, call, after } = await startGenerated({ issues: pointed(1) }, [OPEN]);
    await call('deleteLens');
    site.change({ issues: [issue('APP-2', { points: 2 })] });
    await site.settle();
    await call('restoreLens');
    expect(await after({})).toBe('APP-2,APP-1');
  });

  it('delete nothing when Jira answers with nothing', async () => {
    const { site, lensId, shape } = await startGenerated({ issues: pointed(2) }, [OPEN], {
      rows: 'APP-1{A}',
    });
    site.jira.switches.searchAnswersNothing = true;
    const empty = () => ({ status: 200, body: { issues: [], values: [] } });
    const stop = site.intercept((call, next) =>
      call.kind === 'jira' && call.as.provider === 'app' && /bulkfetch|project|permissions/.test(call.path)
        ? empty()
        : next(),
    );
    await site.clock(DAY);
    await site.settle();
    stop();
    expect([await shape(), (await site.rows('ann', lensId)).notices]).toEqual([
      'APP-1{A},APP-2,APP-1',
      ['RUN_FAILED'],
    ]);
  });
});

it('logs a malformed event and changes nothing', async () => {
  const { site } = await startGenerated({}, []);
  const before = await site.dump();
  await site.event({ eventType: 'avi:jira:deleted:issue', issue: { id: '1 OR 1=1', key: 'MARKED-1' } });
  await site.settle();
  expect(await site.dump()).toEqual(before);
  expect(site.logs.map(({ text }) => text)).toEqual([expect.stringContaining('malformed event')]);
});
