import { describe, expect, it } from 'vitest';
import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { CHILDREN, jql, startGenerated } from '../../support/generators';
import { buildLens, issue, shapeOf, smallSite } from '../../support/small-site';

const withColumn = (field) => ({
  ...STANDARD_VIEW,
  columns: [...STANDARD_VIEW.columns, { kind: 'field', id: 'extra', field }],
});

describe('views', () => {
  it('are several to a lens, one the default, and bring their fields with the first answer', async () => {
    const { call, invoke } = await startGenerated({ issues: [issue('APP-1', { due: '2027-01-09' })] }, [], {
      rows: 'APP-1',
    });
    const { id: viewId } = await call('createView', { name: 'Dates', config: withColumn('duedate') });
    expect((await call('openLens')).page.issues[0].fields).not.toHaveProperty('duedate');
    await call('setDefaultView', { viewId });
    expect(await call('openLens', { viewId: 'gone' }, 'bob')).toMatchObject({
      views: [
        { name: 'Dates', isDefault: true },
        { name: 'Standard', isDefault: false },
      ],
      page: { issues: [{ fields: { duedate: '2027-01-09' } }] },
    });
    expect(await invoke('deleteView', { viewId })).toMatchObject({ code: 'INVALID' });
    await call('deleteView', { viewId: 'standard' });
    expect((await call('openLens')).views).toHaveLength(1);
  });

  it('keep a person’s own copy from others, refuse a stale save, and belong to one lens', async () => {
    const { site, call, invoke } = await startGenerated({}, []);
    const config = withColumn('labels');
    await call('saveOwnView', { viewId: 'standard', config }, 'bob');
    expect([(await call('openLens')).view.own, (await call('openLens', {}, 'bob')).view.own]).toEqual([
      null,
      config,
    ]);
    for (let tries = 0; tries < 2; tries++)
      await call('updateView', { viewId: 'standard', version: 0, config }, 'bob');
    expect((await call('openLens', {}, 'bob')).view).toMatchObject({ saved: config, own: null });
    expect(
      await invoke('updateView', { viewId: 'standard', version: 0, config: STANDARD_VIEW }),
    ).toMatchObject({ code: 'CONFLICT' });
    const other = await (await buildLens(site, 'ann')).call('createView', { name: 'Other', config });
    expect(await invoke('deleteView', { viewId: other.id })).toMatchObject({ code: 'NOT_FOUND' });
  });

  it('filter, group and sort the rows', async () => {
    const issues = [1, 2, 3].map((n) => issue(`APP-${n}`, { assignee: n > 1 ? 'bob' : 'cat' }));
    const { call, shape } = await startGenerated({ issues }, [], { rows: 'APP-1,APP-2,APP-3' });
    const arrangement = {
      quickFilters: ['mine'],
      groups: ['status'],
      sorts: [{ field: 'key', direction: 'desc' }],
    };
    await call('saveOwnView', { viewId: 'standard', config: { ...STANDARD_VIEW, ...arrangement } }, 'bob');
    expect([await shape('bob'), await shape()]).toEqual(['Open{APP-3,APP-2}', 'APP-1,APP-2,APP-3']);
  });

  it('get the order of statuses unasked once any lens has needed it, without a call to Jira', async () => {
    const { site, call } = await startGenerated({ issues: [issue('APP-1')] }, [], { rows: 'APP-1' });
    expect((await call('openLens')).fields).toEqual([]);
    const { fields } = await call('openLens', { fields: ['status'] });
    const { jiraCalls } = site.meters();
    expect((await call('openLens')).fields).toEqual(fields);
    expect(fields).toMatchObject([{ id: 'status', order: expect.arrayContaining([expect.any(String)]) }]);
    expect(site.meters().jiraCalls).toBe(jiraCalls);
  });

  it('that name a deleted field still open, without asking Jira each time', async () => {
    const { site, call } = await startGenerated({}, []);
    await call('updateView', { viewId: 'standard', version: 0, config: withColumn('customfield_1') });
    await call('openLens');
    const { jiraCalls } = site.meters();
    expect([(await call('openLens')).fields, site.meters().jiraCalls]).toEqual([[], jiraCalls]);
  });

  it('can tell fields of one name apart', async () => {
    const fields = [{ projectId: '100' }, { projectId: '200' }, {}].map((scope, at) => ({
      id: `customfield_2000${at}`,
      name: 'Team',
      type: 'text',
      ...scope,
    }));
    const projects = smallSite().projects.map((project) => ({ ...project, teamManaged: true }));
    const { site } = await startGenerated({ fields, projects }, []);
    const listed = (await site.call('ann', 'listFields')).fields.filter(({ name }) => name === 'Team');
    expect(listed.map(({ qualifier }) => qualifier)).toEqual(['APP', 'OPS', 'customfield_20002']);
  });
});

describe('import', () => {
  it('reports unknown keys, lifts their children, and adds parts as one undoable step', async () => {
    const { site, row, call, invoke, shape } = await startGenerated({}, [], { rows: 'Here' });
    const parts = [
      [
        { depth: 0, folder: 'A' },
        { depth: 1, key: 'OPS-1' },
      ],
      [
        { depth: 2, key: ' app-1' },
        { depth: 3, key: issue('APP-2').id },
        { depth: 0, key: 'not a key' },
      ],
    ];
    const staged = await Promise.all(parts.map((rows) => site.call('bob', 'stageImport', { rows })));
    expect(staged.map(({ problems }) => problems.map(({ index }) => index))).toEqual([[1], [2]]);
    const payload = { parentId: row.Here, partIds: staged.map(({ partId }) => partId) };
    expect(await invoke('importRows', payload)).toMatchObject({ code: 'EXPIRED' });
    expect(await invoke('importRows', { partIds: payload.partIds.slice(1) }, 'bob')).toMatchObject({
      code: 'INVALID',
    });
    expect(await call('importRows', payload, 'bob')).toMatchObject({ count: 3 });
    expect(await shape()).toBe('Here{A{APP-1{APP-2}}}');
    await call('undo', {}, 'bob');
    expect(await shape()).toBe('Here');
  });

  it('of an exported definition gives the same rows, generators and views', async () => {
    const { site, call, shape, generatorIds } = await startGenerated(
      {},
      [jql('key in (APP-3, APP-9)'), CHILDREN],
      { rows: 'A{APP-1{B}},OPS-1{C}' },
    );
    await call('updateGenerator', { rowId: generatorIds[1], paused: true });
    await call('setDefaultView', {
      viewId: (await call('createView', { name: 'Labels', config: withColumn('labels') })).id,
    });
    const { file } = await call('exportLens');
    const { partId } = await site.call('ann', 'stageImport', file);
    const { id } = await site.call('ann', 'importLens', { ...file, partIds: [partId] });
    await site.settle();
    expect((await site.call('ann', 'exportLens', { lensId: id })).file).toEqual(file);
    expect(shapeOf((await site.rows('ann', id)).rows)).toBe(await shape());
    const partial = await call('exportLens', {}, 'bob');
    expect([partial.withheld, JSON.stringify(partial).match(/OPS|APP-9|"C"/)]).toEqual([1, null]);
  });
});

it('finds an issue in the lenses that a person may open, with the path that they see', async () => {
  const { site, lensId, row } = await startGenerated({}, [], { rows: 'OPS-1{APP-1},A{APP-2{APP-1}}' });
  await buildLens(site, 'ann', 'APP-1', 'Private');
  const issueId = issue('APP-1').id;
  expect(await site.call('bob', 'findInLenses', { issueId })).toEqual({
    issueId,
    more: false,
    lenses: [
      { id: lensId, name: 'Plan', places: [{ rowId: row['APP-1'], path: ['A', 'APP-2 Summary of APP-2.'] }] },
    ],
  });
});
