import { describe, expect, it } from 'vitest';
import { CHILDREN, blocks, jql, startGenerated } from '../../support/generators';
import { record, when } from '../../support/interceptors';
import { issue, manyIssues, shapeOf, smallSite } from '../../support/small-site';

const mine = (id, name, query, owner = 'ann') => ({ id, name, owner, sharedWith: [], jql: query });
const FILE = {
  projects: smallSite().projects.map((one) => (one.key === 'APP' ? { ...one, admins: ['user:ann'] } : one)),
  issues: [
    issue('APP-1', { assignee: 'ann' }),
    issue('APP-2', { assignee: 'bob', parent: 'APP-1' }),
    issue('APP-3'),
    issue('OPS-1'),
  ],
  links: [blocks('APP-1', 'APP-3')],
  filters: [
    mine('10', 'Mine', 'assignee = currentUser()'),
    mine('11', 'Through "mine', "'savedFilter' in (Mine)"),
    mine('12', 'Watched', 'issue in watchedWorkItems()'),
    mine('13', 'Twin', 'key = APP-1'),
    mine('14', 'twin', 'key = APP-2'),
    mine('15', 'Recent', 'project = APP ORDER BY lastViewed'),
    ...Array.from({ length: 120 }, (_, at) => mine(`${100 + at}`, `A mine ${at}`, 'key = APP-3')),
  ],
};

const queriesOf = ({ call, generatorIds }, as) =>
  Promise.all(generatorIds.map(async (rowId) => (await call('getGenerator', { rowId }, as)).config.jql));
const exported = async ({ call }, as) =>
  (await call('exportLens', {}, as)).file.rows.map(({ generator }) => generator.jql);

describe('saving a query', () => {
  it('resolves a saved filter or the caller as its author, however that is spelt', async () => {
    const { site, call, shape, generatorIds } = await startGenerated(FILE, [jql('key = OPS-1')]);
    for (const [query, expected = 'APP-1'] of [
      ['"filter" = 10'],
      ["'FILTER'='10'"],
      ['"searchRequest" IN ("Mine", 10)'],
      ['project = APP&&request="Through \\"mine"'],
      ['key < APP-3 AND !"filter" != 11'],
      ['assignee = "currentUser"( )'],
      ['project in spacesLeadByUser() ORDER BY key', 'APP-1,APP-2,APP-3'],
    ]) {
      await call('updateGenerator', { rowId: generatorIds[0], config: jql(query) });
      await site.settle();
      expect([query, await shape()]).toEqual([query, expected]);
    }
  });

  it('refuses by name what would still depend on who asks', async () => {
    const { site, invoke } = await startGenerated(FILE, []);
    const lists = ['watchedWorkItems', 'votedWorkItems', 'workItemHistory', 'issueHistory'];
    for (const [query, named] of [
      ...lists.map((name) => [`issue in ${name}()`, name]),
      ...['projects', 'spaces'].flatMap((word) => [
        [`project in ${word}WhereUserHasRole(Developers)`, `${word}WhereUserHasRole()`],
        [`project in ${word}WhereUserHasPermission("Edit Issues")`, `${word}WhereUserHasPermission()`],
      ]),
      ['"lastViewed" > -1d', 'lastViewed'],
      ['filter = 15', 'ORDER BY lastViewed'],
      ['filter = 12', 'watchedWorkItems()'],
      ['issue in childrenOfQuery("assignee = currentUser()")', 'currentUser() inside childrenOfQuery()'],
      [`issue in childrenOfQuery("issue in childrenOfQuery('filter = 10')")`, 'a saved filter inside'],
      ['filter = Twin', 'Several saved filters are named "Twin"'],
    ]) {
      const error = expect.stringContaining(named);
      expect(await invoke('addGenerator', { config: jql(query) })).toEqual({ code: 'INVALID', error });
      expect(await site.call('ann', 'previewJql', { jql: query })).toEqual({ errors: [error], count: null });
    }
  });

  it('refuses saved filters that come to more than it can store', async () => {
    const filters = [
      mine('1', 'Long', `summary ~ "${'long '.repeat(1_000)}"`),
      mine('2', 'Four', 'filter in (1, 1, 1, 1)'),
    ];
    const { invoke } = await startGenerated({ filters }, []);
    expect(await invoke('addGenerator', { config: jql('"filter" = 2') })).toEqual({
      code: 'INVALID',
      error: expect.stringContaining('longer than 20,000 characters'),
    });
  });

  it.each([true, false])(
    'names issues in a form that Jira takes (functions take ids: %s)',
    async (jqlFunctionsTakeIds) => {
      const queries = [
        'parentEpic = APP-1 AND parent is EMPTY',
        'issue in linkedIssues(APP-1)',
        'issue in portfolioChildIssuesOf("APP-1")',
      ];
      const lens = await startGenerated(
        FILE,
        queries.map((query) => jql(`${query} ORDER BY key`)),
        { switches: { jqlFunctionsTakeIds } },
      );
      expect(await lens.shape()).toBe('APP-1,APP-3,APP-2');
      lens.site.change({ issues: [{ id: issue('APP-1').id, key: 'APP-71' }] });
      expect(await queriesOf(lens, 'bob')).toEqual(
        queries.map((query) => `${query.replace('-1', '-71')} ORDER BY key`),
      );
    },
  );
});

describe('reading a query', () => {
  it.each([true, false])(
    'a hidden project withholds it (Jira only warns: %s)',
    async (parseOnlyWarnsOfProjects) => {
      const queries = ['project = OPS', 'issue in childrenOfQuery("key = OPS-1")', 'project = APP'];
      const lens = await startGenerated(
        FILE,
        queries.map((query) => jql(query)),
        { switches: { parseOnlyWarnsOfProjects } },
      );
      expect([await queriesOf(lens, 'bob'), await exported(lens, 'bob')]).toEqual([
        ['', '', 'project = APP'],
        ['project = APP'],
      ]);
      expect(await lens.invoke('addGenerator', { config: jql('project = TYPO') })).toEqual({
        code: 'INVALID',
        error: expect.stringContaining("'TYPO' does not exist"),
      });
    },
  );

  it('its author keeps it when an issue that it names is deleted', async () => {
    const lens = await startGenerated(FILE, [jql('key in (APP-2, APP-3)')]);
    await lens.after({ deleteIssues: ['APP-3'] });
    const kept = [`key in (APP-2, ${issue('APP-3').id})`];
    expect([await queriesOf(lens, 'ann'), await exported(lens, 'ann')]).toEqual([kept, kept]);
    expect(await queriesOf(lens, 'bob')).toEqual(['']);
    const { id: lensId } = await lens.call('duplicateLens', { name: 'Copy' });
    expect(await exported({ call: (name) => lens.call(name, { lensId }) }, 'ann')).toEqual(kept);
  });

  it('an issue named by a former key is stored by id, and read by its key of today', async () => {
    const issues = [issue('APP-1', { formerKeys: ['OPS-9'] }), issue('APP-2', { formerKeys: ['OPS-8'] })];
    const lens = await startGenerated({ issues }, [jql('key in (OPS-8, APP-2) OR parent = "ops-9"')]);
    const today = ['key in (APP-2, APP-2) OR parent = "APP-1"'];
    expect([await queriesOf(lens, 'ann'), await exported(lens, 'bob')]).toEqual([today, today]);
    expect(JSON.stringify(await lens.site.dump())).not.toMatch(/OPS-\d/i);
  });
});

it('a duplicate holds the generators that an export would, as its maker’s own', async () => {
  const configs = [
    jql('project = OPS AND summary !~ merger'),
    jql('filter = 10'),
    jql('assignee = currentUser()'),
    CHILDREN,
  ];
  const { site, call } = await startGenerated(FILE, configs);
  const copy = async (as) => {
    const { id: lensId, withheld } = await call('duplicateLens', { name: 'Copy' }, as);
    await site.settle();
    const { blocks: outline } = await site.call(as, 'openLens', { lensId });
    const exportedCopy = await site.call(as, 'exportLens', { lensId });
    return {
      withheld: [withheld, exportedCopy.withheld],
      generators: exportedCopy.file.rows.map(({ generator }) => generator),
      shape: shapeOf((await site.rows(as, lensId)).rows),
      showsQuery: JSON.stringify(outline).includes('currentUser()'),
    };
  };
  expect(await copy('bob')).toEqual({
    withheld: [2, 0],
    generators: configs.slice(2),
    shape: 'APP-2',
    showsQuery: true,
  });
  expect(await copy('ann')).toMatchObject({ withheld: [0, 0], generators: configs });
});

describe('two editors', () => {
  it('a save over a version that has changed is refused, and its retry is not', async () => {
    const lens = await startGenerated(FILE, [jql('key = APP-1')]);
    const [rowId] = lens.generatorIds;
    const { version } = await lens.call('getGenerator', { rowId }, 'bob');
    const first = { rowId, version, config: jql('key = APP-2'), requestId: 'first-save' };
    await lens.call('updateGenerator', first);
    await lens.call('updateGenerator', first);
    const second = { rowId, version, config: jql('key = APP-3') };
    expect(await lens.invoke('updateGenerator', second, 'bob')).toMatchObject({ code: 'CONFLICT' });
    const now = await lens.call('getGenerator', { rowId }, 'bob');
    expect(now.config.jql).toBe('key = APP-2');
    await lens.call('updateGenerator', { ...second, version: now.version }, 'bob');
    expect(await queriesOf(lens, 'ann')).toEqual(['key = APP-3']);
  });

  it.each([
    [
      'addGenerator',
      { config: jql('key = APP-1') },
      'updateGenerator',
      { config: jql('key = APP-2') },
      'APP-2',
    ],
    ['addFolder', { name: 'Draft' }, 'renameFolder', { name: 'Final' }, 'Final'],
  ])(
    'undoing %s is refused while another person’s change to the row stands',
    async (add, added, change, changed, shape) => {
      const lens = await startGenerated(FILE, []);
      const addAndChange = async () => {
        const { rowId } = await lens.call(add, added, 'bob');
        await lens.call(change, { rowId, ...changed });
      };
      await addAndChange();
      expect(await lens.invoke('undo', {}, 'bob')).toMatchObject({ code: 'CONFLICT' });
      await addAndChange();
      await lens.call('undo');
      await lens.call('undo', {}, 'bob');
      expect(await lens.after({})).toBe(shape);
    },
  );
});

describe('former keys in an import', () => {
  async function imported({ site }, rows) {
    const { partId, problems } = await site.call('ann', 'stageImport', { rows });
    const { id } = await site.call('ann', 'importLens', { name: 'In', partIds: [partId], views: [] });
    return [shapeOf((await site.rows('ann', id)).rows), problems.map(({ index }) => index)];
  }

  it('each leads to its own issue', async () => {
    const lens = await startGenerated({ issues: manyIssues(3) }, []);
    await lens.after({ issues: [1, 2, 3].map((n) => ({ id: issue(`APP-${n}`).id, key: `OPS-7${n}` })) });
    const rows = [3, 1, 2].map((n) => ({ key: `APP-${n}`, depth: n === 3 ? 0 : 1 }));
    expect(await imported(lens, rows)).toEqual(['OPS-73{OPS-71,OPS-72}', []]);
    const both = ['APP-1', 'OPS-71', 'APP-404'].map((key) => ({ key, depth: 0 }));
    expect(await imported(lens, both)).toEqual(['OPS-71,OPS-71', [2]]);
  });

  it('hundreds take few calls, with missing ones and several for one issue among them', async () => {
    const issues = manyIssues(400, (n) => ({ formerKeys: [`OPS-${n}`, `HELP-${n}`] }));
    const lens = await startGenerated({ issues }, []);
    const keys = [...issues.map((_, at) => `OPS-${((at * 37) % 400) + 1}`), 'HELP-38', 'OPS-999', 'HELP-75'];
    const calls = [];
    lens.site.intercept(when({ kind: 'jira', text: /bulkfetch/ }, record(calls)));
    const shape = keys.filter((key) => key !== 'OPS-999').map((key) => key.replace(/\w+/, 'APP'));
    expect(
      await imported(
        lens,
        keys.map((key) => ({ key, depth: 0 })),
      ),
    ).toEqual([shape.join(), [401]]);
    expect(calls.length).toBeLessThan(60);
  });
});

it('finds a saved filter by any part of its name', async () => {
  const { site } = await startGenerated(FILE, []);
  for (const query of ['hroug', 'h "mi'])
    expect((await site.call('ann', 'searchSources', { type: 'filter', query })).sources).toEqual([
      { name: 'Through "mine', jql: 'filter = 11' },
    ]);
});

it('finds an assignee behind hundreds of people who cannot be assigned', async () => {
  const outsiders = Array.from({ length: 300 }, (_, at) => ({ id: `u${at}`, name: `Bo ${at}` }));
  const { call } = await startGenerated({ users: [...smallSite().users, ...outsiders] }, [], {
    rows: 'APP-1',
  });
  const asked = { issueId: issue('APP-1').id, field: 'assignee', type: 'user', query: 'bo' };
  expect((await call('searchOptions', asked)).options.map(({ id }) => id)).toEqual(['bob']);
});
