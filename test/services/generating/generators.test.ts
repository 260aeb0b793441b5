import { describe, expect, it } from 'vitest';
import { LensLoader } from '../../../static/client/lens-loader';
import { ALL, BLOCKERS, blocks, CHILDREN, jql, startGenerated } from '../../support/generators';
import { record, when } from '../../support/interceptors';
import { issue, manyIssues, shapeOf } from '../../support/small-site';

const load = ({ site, lensId }, as = 'ann') =>
  new LensLoader((name, payload) => site.call(as, name, payload), lensId).load();
const marked = async (lens, mark) => {
  const { rows, issues } = await load(lens);
  return rows.filter((row) => row[mark]).map(({ issueId }) => issues.get(issueId).key);
};

describe('insert', () => {
  it('keeps the query’s order, and stands where its row does', async () => {
    const lens = await startGenerated(
      { issues: manyIssues(11) },
      [jql('key in (APP-2, APP-10, APP-9) ORDER BY key DESC')],
      { rows: 'A' },
    );
    await lens.call('addFolder', { name: 'B' });
    expect(await lens.shape()).toBe('A,APP-10,APP-9,APP-2,B');
  });

  it('takes currentUser() and saved filters as its author, whoever looks and whatever becomes of the author', async () => {
    const issues = [
      issue('APP-1', { assignee: 'ann' }),
      issue('APP-2', { assignee: 'bob' }),
      issue('APP-3', { assignee: 'ann', summary: 'currentUser()' }),
    ];
    const filters = [
      {
        id: '77',
        name: 'My work',
        owner: 'ann',
        sharedWith: [],
        jql: 'assignee = currentUser() ORDER BY key DESC',
      },
    ];
    const lens = await startGenerated({ issues, filters }, [jql('filter = "My work"')]);
    expect(await lens.shape('bob')).toBe('APP-3,APP-1');
    expect(
      await lens.site.call('ann', 'previewJql', { jql: 'filter != 77 OR summary ~ "currentUser()"' }),
    ).toEqual({ errors: [], count: 2 });
    expect(await lens.invoke('addGenerator', { config: jql('filter = 77') }, 'bob')).toMatchObject({
      code: 'INVALID',
    });
    const change = { users: [{ id: 'ann', active: false }], issues: [issue('APP-4', { assignee: 'ann' })] };
    expect(await lens.after(change, 'bob')).toBe('APP-4,APP-3,APP-1');
  });

  it('is refused with Jira’s own words, as judged for its author', async () => {
    const { site, invoke, shape } = await startGenerated({}, []);
    const refusal = (config) => invoke('addGenerator', { config }, 'bob');
    expect(await refusal(jql('project = OPS'))).toEqual({
      code: 'INVALID',
      error: expect.stringContaining("'OPS' does not exist"),
    });
    expect(await refusal(jql('project = '))).toMatchObject({ code: 'INVALID' });
    expect(await refusal({ ...BLOCKERS, linkType: 'Nope' })).toMatchObject({
      code: 'INVALID',
      error: expect.stringContaining('Blocks'),
    });
    expect(await refusal({ type: 'group', field: 'comment' })).toMatchObject({ code: 'INVALID' });
    expect(await site.call('bob', 'previewJql', { jql: 'nope = 1' })).toEqual({
      errors: [expect.stringContaining('nope')],
      count: null,
    });
    expect(await site.call('bob', 'previewJql', { jql: 'ORDER BY key' })).toEqual({ errors: [], count: 9 });
    expect(await shape()).toBe('');
  });

  it('shows its query only to those for whom it names nothing hidden', async () => {
    const { call, generatorIds } = await startGenerated({}, [
      jql('key in (APP-1, APP-9)'),
      jql('project = APP'),
    ]);
    expect(JSON.stringify((await call('openLens', {}, 'bob')).blocks)).not.toMatch(/APP/);
    const queries = (as) =>
      Promise.all(generatorIds.map(async (rowId) => (await call('getGenerator', { rowId }, as)).config.jql));
    expect(await queries('bob')).toEqual(['', 'project = APP']);
    expect(await queries('ann')).toEqual(['key in (APP-1, APP-9)', 'project = APP']);
  });

  it('shows in its author’s outline unless it names an issue, which a date does not', async () => {
    const queries = ['created > "2020-01-05"', 'parentEpic = APP-1'];
    const { call } = await startGenerated(
      {},
      queries.map((query) => jql(query)),
    );
    const outline = JSON.stringify((await call('openLens', {})).blocks);
    expect([outline.includes('2020-01-05'), outline.includes('parentEpic')]).toEqual([true, false]);
  });
});

describe('extend', () => {
  const blockers = {
    issues: manyIssues(4),
    links: [blocks('APP-2', 'APP-1'), blocks('APP-3', 'APP-2'), blocks('APP-4', 'APP-2')],
  };

  it('drops the top-level copies of issues that stand beneath others, unless told not to', async () => {
    const { call, site, shape, generatorIds } = await startGenerated(blockers, [BLOCKERS, ALL]);
    expect(await shape()).toBe('APP-1{APP-2{APP-3,APP-4}}');
    await call('updateGenerator', { rowId: generatorIds[1], config: { ...ALL, dropRepeats: false } });
    await site.settle();
    expect(await shape()).toBe('APP-1{APP-2{APP-3,APP-4}},APP-2{APP-3,APP-4},APP-3,APP-4');
  });

  it('puts `to` under `from` when outward, keeps an issue under both parents, and stops at a depth', async () => {
    const outward = { ...BLOCKERS, direction: 'outward' };
    const { call, site, shape, generatorIds } = await startGenerated(blockers, [outward], {
      rows: 'APP-3,APP-4',
    });
    expect(await shape()).toBe('APP-3{APP-2{APP-1}},APP-4{APP-2{APP-1}}');
    await call('updateGenerator', { rowId: generatorIds[0], config: { ...outward, depth: 1 } });
    await site.settle();
    expect(await shape()).toBe('APP-3{APP-2},APP-4{APP-2}');
  });

  it('follows parents at every level, and keeps an inserted issue whose parent a viewer may not see', async () => {
    const issues = [
      issue('OPS-1'),
      issue('APP-1', { parent: 'OPS-1' }),
      issue('APP-2', { parent: 'APP-1' }),
      issue('HELP-1', { parent: 'APP-2', reporter: 'bob' }),
    ];
    const { shape } = await startGenerated({ issues }, [ALL, CHILDREN]);
    expect([await shape(), await shape('bob')]).toEqual([
      'OPS-1{APP-1{APP-2{HELP-1}}}',
      'APP-1{APP-2{HELP-1}}',
    ]);
  });

  it('loses no issue of a cycle, and marks the row where it was cut', async () => {
    const links = [
      blocks('APP-3', 'APP-2'),
      blocks('APP-4', 'APP-3'),
      blocks('APP-2', 'APP-4'),
      blocks('APP-1', 'APP-3'),
    ];
    const lens = await startGenerated({ issues: manyIssues(4), links }, [ALL, BLOCKERS]);
    expect([await lens.shape(), await marked(lens, 'cycle')]).toEqual([
      'APP-2{APP-3{APP-1,APP-4}}',
      ['APP-4'],
    ]);
  });

  it('loses no issue of a chain that is longer than a lens is deep', async () => {
    const issues = manyIssues(120, (n) => (n > 1 ? { parent: `APP-${n - 1}` } : {}));
    const { site, lensId } = await startGenerated({ issues }, [ALL, CHILDREN]);
    const { rows, notices } = await site.rows('ann', lensId);
    expect([rows.map(({ key }) => key), Math.max(...rows.map(({ depth }) => depth)), notices]).toEqual([
      issues.map(({ key }) => key),
      49,
      ['PARTIAL'],
    ]);
  });

  it('stops a dense graph at the row limit, and says so', async () => {
    const issues = manyIssues(25);
    const links = issues.flatMap((a) => issues.filter((b) => a !== b).map((b) => blocks(a.key, b.key)));
    const { site, lensId } = await startGenerated({ issues, links }, [ALL, BLOCKERS]);
    const { rows, notices } = await site.rows('ann', lensId);
    expect([rows.length, new Set(rows.map(({ id }) => id)).size, notices]).toEqual([
      100_000,
      100_000,
      ['PARTIAL'],
    ]);
  });

  it('acts only beneath its parent, and on that parent if it is an issue', async () => {
    const issues = [...manyIssues(3), ...[1, 2, 3].map((n) => issue(`OPS-${n}`, { parent: `APP-${n}` }))];
    const { site, row, call, shape } = await startGenerated({ issues }, [], {
      rows: 'F{G{APP-1}},APP-2,APP-3',
    });
    for (const parentId of [row.F, row['APP-3']]) await call('addGenerator', { parentId, config: CHILDREN });
    await site.settle();
    expect(await shape()).toBe('F{G{APP-1{OPS-1}}},APP-2,APP-3{OPS-3}');
  });
});

describe('filter, group and sort', () => {
  const file = {
    priorities: ['Urgent', 'Normal', 'Minor'],
    statuses: ['Triage', 'Open', 'Done'].map((name) => ({
      name,
      category: name === 'Done' ? 'done' : 'new',
    })),
    issues: [
      issue('APP-1', { priority: 'Minor', status: 'Done', labels: ['web', 'api'], points: 8 }),
      issue('APP-9', { status: 'Open', labels: ['web'], points: 13, parent: 'OPS-1' }),
      issue('APP-10', { priority: 'Urgent', status: 'Triage' }),
      issue('OPS-1', { priority: 'Normal', status: 'Done', labels: ['secret'] }),
      issue('HELP-1', { status: 'Open' }),
    ],
  };
  const APP = jql('project = APP ORDER BY key DESC');

  it('a filter keeps the ancestors of matches, dimmed, and asks only about issues that the lens holds', async () => {
    const lens = await startGenerated(file, [ALL, CHILDREN]);
    const calls = [];
    await lens.call('addGenerator', { config: { type: 'filter', jql: 'status = Open' } });
    lens.site.intercept(when({ kind: 'jira' }, record(calls)));
    await lens.site.settle();
    const asking = calls.filter(({ path }) => !path.includes('jql/parse'));
    expect(asking.map(({ body }) => body.issueIds.map(String).sort())).toEqual([
      ['APP-1', 'APP-9', 'APP-10', 'OPS-1'].map((key) => issue(key).id),
    ]);
    expect([await lens.shape(), await marked(lens, 'dimmed')]).toEqual(['OPS-1{APP-9}', ['OPS-1']]);
  });

  it('groups nest top to bottom, hold an issue under each of its values, and end with the empty one', async () => {
    const groups = ['labels', 'status'].map((field) => ({ type: 'group', field }));
    const { shape } = await startGenerated(file, [...groups, ALL]);
    expect(await shape('bob')).toBe(
      'api{Done{APP-1}},web{Open{APP-9},Done{APP-1}},No labels{Triage{APP-10}}',
    );
  });

  it('a group names a parent only to those who may see it', async () => {
    const { shape } = await startGenerated(file, [APP, { type: 'group', field: 'parent' }]);
    expect(await shape()).toBe('OPS-1 Summary of OPS-1.{APP-9},No parent{APP-10,APP-1}');
    expect(await shape('bob')).toBe('No parent{APP-10,APP-9,APP-1}');
  });

  it('sorts in Jira’s order, keys naturally and empty values last', async () => {
    const { site, call, shape, generatorIds } = await startGenerated(file, [
      { type: 'sort', field: 'key', direction: 'asc' },
      APP,
    ]);
    expect(await shape()).toBe('APP-1,APP-9,APP-10');
    const cases = [
      ['priority', 'asc', 'APP-10,APP-1,APP-9'],
      ['priority', 'desc', 'APP-1,APP-10,APP-9'],
      ['status', 'asc', 'APP-10,APP-9,APP-1'],
      ['customfield_10034', 'desc', 'APP-9,APP-1,APP-10'],
    ];
    for (const [field, direction, expected] of cases) {
      await call('updateGenerator', { rowId: generatorIds[0], config: { type: 'sort', field, direction } });
      await site.settle();
      expect(await shape()).toBe(expected);
    }
  });
});

describe('a generator row', () => {
  it('is paused, moved and removed, each with undo', async () => {
    const {
      site,
      row,
      call,
      shape,
      generatorIds: rowIds,
    } = await startGenerated({ issues: manyIssues(2) }, [ALL], { rows: 'F' });
    const steps = [
      ['updateGenerator', { rowId: rowIds[0], paused: true }, 'F'],
      ['moveRows', { rowIds, parentId: row.F }, 'F{APP-1,APP-2}'],
      ['removeRows', { rowIds }, 'F'],
    ];
    for (const [resolver, payload, expected] of steps) {
      await call(resolver, payload);
      await site.settle();
      expect(await shape()).toBe(expected);
      await call('undo');
      await site.settle();
      expect(await shape()).toBe('F,APP-1,APP-2');
    }
  });

  it('takes no rows beneath it or beneath what it generates', async () => {
    const { site, lensId, invoke, generatorIds } = await startGenerated({}, [ALL]);
    const [{ id }] = (await site.rows('ann', lensId)).rows;
    for (const parentId of [generatorIds[0], id])
      expect(await invoke('addFolder', { name: 'x', parentId })).toMatchObject({ code: 'INVALID' });
    expect(await invoke('removeRows', { rowIds: [id] })).toMatchObject({ code: 'INVALID' });
  });

  it('is copied with its lens, and fills the copy', async () => {
    const { site, call } = await startGenerated({ issues: manyIssues(2) }, [ALL]);
    const { id } = await call('duplicateLens', { name: 'Copy' });
    await site.settle();
    expect(shapeOf((await site.rows('ann', id)).rows)).toBe('APP-1,APP-2');
  });
});

it.each([
  ['parents', { issues: [issue('APP-1'), issue('APP-2', { parent: 'APP-1' })] }, 'APP-1{APP-2}'],
  ['links', { issues: manyIssues(2), links: [blocks('APP-1', 'APP-2')] }, 'APP-2{APP-1}'],
  ['no hierarchy', { issues: manyIssues(2) }, 'Open{APP-1,APP-2}'],
])('a new lens from a project, board or filter suits issues with %s', async (_, file, expected) => {
  const filters = [{ id: '77', name: 'App work', owner: 'ann', jql: 'project = APP' }];
  const { site } = await startGenerated({ ...file, filters }, []);
  for (const type of ['project', 'board', 'filter']) {
    const [source] = (await site.call('ann', 'searchSources', { type, query: 'app' })).sources;
    const { id } = await site.call('ann', 'createLensFrom', source);
    await site.settle();
    expect(shapeOf((await site.rows('ann', id)).rows)).toBe(expected);
  }
});
