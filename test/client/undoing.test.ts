import { expect, it } from 'vitest';
import { connect } from '../../sandbox/rows/connect';
import { record, when } from '../support/interceptors';
import { issue, smallSite, startLens } from '../support/small-site';

async function opened(issues = [issue('APP-1'), issue('APP-2')], as = 'ann') {
  const lens = await startLens('APP-1,APP-2', { site: smallSite({ issues }) });
  await lens.call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'edit' });
  const { client, errors } = connect(lens.site.host, as, lens.lensId);
  await client.open();
  const set = (key, values) => {
    const sets = Object.entries(values).map(([field, value]) => ({ field, value }));
    const changed = client.getState().shown.loaded.issues.get(issue(key).id);
    return client.changeIssues([{ issue: changed, sets }], { name: 'edit', what: 'the edit' });
  };
  const inJira = (key) => lens.site.jira.site().issues.find((one) => one.key === key);
  return { ...lens, client, errors, set, inJira };
}

it('undoes and redoes changes to rows and to Jira in the order in which they were made', async () => {
  const { client, set, inJira, shape, row, errors } = await opened();
  const state = async () => [inJira('APP-1').summary, inJira('APP-1').due, await shape()];
  const states = [await state()];
  for (const act of [
    () => set('APP-1', { summary: 'First', duedate: '2027-01-08' }),
    () => client.sync.change({ type: 'remove', rowIds: [row['APP-2']], liftChildren: false }),
    () => set('APP-1', { summary: 'Second' }),
  ]) {
    await act();
    states.push(await state());
  }
  expect(states[3]).toEqual(['Second', '2027-01-08', 'APP-1']);
  for (const [direction, at] of [
    ['undo', 2],
    ['undo', 1],
    ['undo', 0],
    ['redo', 1],
    ['redo', 2],
    ['redo', 3],
  ]) {
    await client.undoing.step(direction);
    expect(await state()).toEqual(states[at]);
  }
  expect(errors).toEqual([]);
});

it('reads no more from Jira to undo an edit than to make it', async () => {
  const { site, client, set } = await opened();
  await set('APP-2', { summary: 'Warm' });
  const reads = [];
  site.intercept(when({ kind: 'jira', text: /bulkfetch/ }, record(reads)));
  await set('APP-1', { summary: 'Mine' });
  const toMake = reads.splice(0).length;
  await client.undoing.step('undo');
  expect(reads).toHaveLength(toMake);
});

it('undoes nothing of an issue that someone else has changed since', async () => {
  const { site, client, set, inJira, errors } = await opened();
  await set('APP-1', { summary: 'Mine', duedate: '2027-01-08' });
  site.change({ issues: [{ id: issue('APP-1').id, summary: 'Theirs' }] });
  await client.undoing.step('undo');
  expect(inJira('APP-1')).toMatchObject({ summary: 'Theirs', due: '2027-01-08' });
  expect(errors).toMatchObject([{ code: 'CONFLICT' }]);
});

it('does not clear a parent to undo the replacing of a hidden one', async () => {
  const epics = [issue('APP-2', { type: 'Epic' }), issue('OPS-1', { type: 'Epic' })];
  const { client, set, inJira, errors } = await opened(
    [issue('APP-1', { parent: 'OPS-1' }), ...epics],
    'bob',
  );
  await set('APP-1', { parent: { id: issue('APP-2').id, name: '' } });
  await client.undoing.step('undo');
  expect(inJira('APP-1').parent).toBe('APP-2');
  expect(errors[0].message).toContain('hidden from you');
});
