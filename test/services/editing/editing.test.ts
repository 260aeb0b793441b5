import { describe, expect, it } from 'vitest';
import { LensLoader } from '../../../static/client/lens-loader';
import { jql, startGenerated } from '../../support/generators';
import { record, unavailable, when } from '../../support/interceptors';
import { issue, smallSite } from '../../support/small-site';

const FILE = {
  projects: smallSite().projects.map((project) => ({
    ...project,
    components: ['Web'],
    teamManaged: project.key === 'OPS',
  })),
  sprints: ['closed', 'active', 'future'].map((state, at) => ({
    id: at + 1,
    name: `Sprint ${at + 1}`,
    state,
  })),
  issues: [
    issue('APP-1', { sprints: [1], points: 2 }),
    issue('APP-2'),
    issue('APP-3', { type: 'Epic' }),
    issue('OPS-1', { points: 5 }),
    issue('OPS-2', { type: 'Epic' }),
  ],
};

async function editable(options = {}) {
  const lens = await startGenerated(FILE, [], { rows: 'APP-1,APP-3,OPS-1', ...options });
  const inJira = (key) => lens.site.jira.site().issues.find((one) => one.key === key);
  const edit = async (field, key, value, more = {}, as = 'ann') => {
    const { expected, ...rest } = more;
    return (
      await lens.call(
        'editIssues',
        { field, edits: [{ issueId: issue(key).id, value, expected }], ...rest },
        as,
      )
    ).results[0];
  };
  return { ...lens, inJira, edit };
}

it('writes a text that is the start of the old one and an ellipsis', async () => {
  const { edit, inJira } = await editable();
  await edit('summary', 'APP-1', 'Summary…', { expected: 'Summary of APP-1.' });
  expect(inJira('APP-1').summary).toBe('Summary…');
});

describe('updateIssue', () => {
  it.each([true, false])(
    'writes as the person, shows at once, and moves generated rows (own events marked: %s)',
    async (asUserWritesAreSelfGenerated) => {
      const { site, lensId, call, shape, inJira } = await editable({
        switches: { asUserWritesAreSelfGenerated },
      });
      await call('addGenerator', { config: jql('summary ~ renamed') });
      await site.settle();
      const writes = [];
      site.intercept(when({ kind: 'jira', text: /^PUT/ }, record(writes)));
      await call('updateIssue', { issueKey: 'app-1', fields: { summary: 'Renamed' } }, 'bob');
      expect([inJira('APP-1').summary, (await site.rows('ann', lensId)).rows[0].title]).toEqual([
        'Renamed',
        'Renamed',
      ]);
      expect(writes.map(({ as }) => as.provider)).toEqual(['user']);
      await site.settle();
      expect(await shape()).toBe('APP-1,APP-3,OPS-1,APP-1');
    },
  );

  it('needs the issue in the lens, Jira’s edit screen and Jira’s consent', async () => {
    const { site, invoke } = await editable();
    const update = (issueKey, fields = { summary: 'x' }) =>
      invoke('updateIssue', { issueKey, fields }, 'bob');
    const before = site.jira.site().issues;
    const missing = await update('APP-404');
    expect([missing.code, await update('APP-2'), await update('OPS-1')]).toEqual([
      'NOT_FOUND',
      missing,
      missing,
    ]);
    expect(await update('APP-1', { status: { name: 'Done' } })).toMatchObject({ code: 'INVALID' });
    expect(await update('APP-1', { summary: '' })).toEqual({
      code: 'INVALID',
      error: 'You must specify a summary of the issue.',
    });
    site.change({ projects: [{ key: 'APP', edit: [] }] });
    expect(await update('APP-1')).toMatchObject({ code: 'FORBIDDEN' });
    expect(site.jira.site().issues).toEqual(before);
  });
});

describe('editIssues', () => {
  it('sets each kind of field, and gives what undoes it', async () => {
    const { inJira, edit } = await editable();
    const cases = [
      ['description', 'Two\nlines', 'description', 'Two\nlines'],
      ['duedate', '2027-03-28', 'due', '2027-03-28'],
      ['assignee', { id: 'cat', name: 'Cat Demo' }, 'assignee', 'cat'],
      ['labels', ['a', 'b'], 'labels', ['a', 'b']],
      ['components', [{ id: 'of another project', name: 'Web' }], 'components', ['Web']],
      ['customfield_10020', { id: '2', name: 'Sprint 2' }, 'sprints', [1, 2]],
      ['timeoriginalestimate', 43_200, 'originalEstimate', 43_200],
      ['storypoints', 3.5, 'points', 3.5],
      ['parent', { id: issue('APP-3').id, name: '' }, 'parent', 'APP-3'],
    ];
    for (const [field, value, property, stored] of cases) {
      const was = inJira('APP-1')[property];
      const { refusal, before } = await edit(field, 'APP-1', value);
      expect([field, refusal, inJira('APP-1')[property]]).toEqual([field, undefined, stored]);
      await edit(field, 'APP-1', before);
      expect([field, inJira('APP-1')[property]]).toEqual([field, was]);
    }
  });

  it('reads and writes Story points in company-managed and team-managed projects alike', async () => {
    const { site, lensId, edit } = await editable();
    await edit('storypoints', 'OPS-1', 8);
    const loader = new LensLoader((name, payload) => site.call('ann', name, payload), lensId);
    loader.fields = ['storypoints'];
    const { issues } = await loader.load();
    expect(['APP-1', 'OPS-1'].map((key) => issues.get(issue(key).id).fields.storypoints)).toEqual([2, 8]);
  });

  it('refuses to overwrite what someone else has changed, unless told to', async () => {
    const { site, inJira, edit } = await editable();
    site.change({ issues: [{ key: 'APP-1', summary: 'Theirs', labels: ['other'] }] });
    expect(await edit('summary', 'APP-1', 'Mine', { expected: 'Summary of APP-1.' })).toMatchObject({
      refusal: { code: 'CONFLICT' },
      before: 'Theirs',
    });
    expect(inJira('APP-1').summary).toBe('Theirs');
    await edit('summary', 'APP-1', 'Mine', { expected: 'Theirs' });
    expect(inJira('APP-1').summary).toBe('Mine');
  });

  it('offers only valid transitions, and passes their required fields', async () => {
    const { call, inJira, edit } = await editable();
    const transitions = async () =>
      (await call('listTransitions', { issueId: issue('APP-1').id })).transitions;
    expect((await transitions()).map(({ to }) => to.category)).not.toContain('done');
    await edit('status', 'APP-1', (await transitions()).find(({ to }) => to.category === 'indeterminate').to);
    const { to, fields } = (await transitions()).find((one) => one.to.category === 'done');
    expect((await edit('status', 'APP-1', to)).refusal.error).toContain('Resolution');
    await edit('status', 'APP-1', to, { screen: { resolution: fields[0].options[1] } });
    expect(inJira('APP-1')).toMatchObject({ status: to.name, resolution: fields[0].options[1].name });
  });

  it('lists each failure and does the rest, and never names a hidden parent', async () => {
    const { site, call, inJira, edit } = await editable();
    const edits = ['APP-1', 'OPS-1', 'APP-3'].map((key, at) => ({
      issueId: issue(key).id,
      value: at < 2 ? ['fine'] : ['has space'],
    }));
    const { results } = await call('editIssues', { field: 'labels', edits }, 'bob');
    expect(results.map(({ refusal }) => refusal?.code)).toEqual([undefined, 'NOT_FOUND', 'INVALID']);
    expect(inJira('APP-1').labels).toEqual(['fine']);
    site.change({ issues: [{ key: 'APP-1', parent: 'OPS-2' }] });
    expect(await edit('parent', 'APP-1', { id: issue('APP-3').id, name: '' }, {}, 'bob')).toEqual({
      issueId: issue('APP-1').id,
      before: null,
    });
  });

  it('offers the open sprints of the project’s boards', async () => {
    const { call } = await editable();
    const { options } = await call('searchOptions', {
      issueId: issue('APP-1').id,
      field: 'customfield_10020',
      type: 'sprint',
      query: '',
    });
    expect(options.map(({ name }) => name)).toEqual(['Sprint 2', 'Sprint 3']);
  });
});

describe('createIssue', () => {
  it('creates one issue in place however often it is asked, and none if its row would be refused or Jira may have', async () => {
    const { site, row, call, invoke, shape, inJira } = await editable();
    const typeId = (await call('listIssueTypes', { projectId: '100' })).types.find(
      ({ name }) => name === 'Story',
    ).id;
    const payload = {
      projectId: '100',
      typeId,
      summary: 'New',
      parentIssueId: issue('APP-3').id,
      place: { parentId: row['APP-3'] },
      requestId: 'request-1',
    };
    expect(await invoke('createIssue', { ...payload, place: { parentId: 'gone' } })).toMatchObject({
      code: 'NOT_FOUND',
    });
    expect(await call('createIssue', payload)).toEqual(await call('createIssue', payload));
    expect([await shape(), inJira('APP-4').parent]).toEqual(['APP-1,APP-3{APP-4},OPS-1', 'APP-3']);

    site.intercept(
      when({ kind: 'jira', text: /POST .*issue$/, nth: 1 }, (one, next) =>
        next().then(() => unavailable(one, next)),
      ),
    );
    const again = { ...payload, requestId: 'request-2' };
    expect([(await invoke('createIssue', again)).code, (await invoke('createIssue', again)).code]).toEqual([
      'JIRA_UNAVAILABLE',
      'CONFLICT',
    ]);
    expect([Boolean(inJira('APP-5')), inJira('APP-6')]).toEqual([true, undefined]);
  });
});
