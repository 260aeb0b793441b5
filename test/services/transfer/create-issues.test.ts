import { expect, it } from 'vitest';
import { createRows } from '../../../static/features/importing/creating/create-rows';
import { read } from '../../features/importing/files';
import { killAfter, unavailable, when } from '../../support/interceptors';
import { startLens } from '../../support/small-site';

const POST = /^POST \S*\/issue$/;

async function importing(file: string, typeNames: string[]) {
  const { site, lensId, call } = await startLens();
  const { types } = await call('listIssueTypes', { projectId: '100' });
  const kinds = typeNames.map((name) => ({
    projectId: '100',
    typeId: types.find((type) => type.name.replace('-', '') === name).id,
  }));
  const before = new Set(site.jira.site().issues.map(({ id }) => id));
  const plan = { lensId, folderId: undefined, rows: read(file).tree.rows, kinds };
  return {
    site,
    /** From the start each time, as after a reload. */
    async run() {
      let last;
      for await (last of createRows((name, payload) => site.call('ann', name, payload), plan, new Map()));
      return [...last].flatMap(([{ line }, { error }]) => (error ? `${line}: ${error}` : []));
    },
    created() {
      const { issues } = site.jira.site();
      const summaryOf = (parent) => issues.find(({ id, key }) => id === parent || key === parent)?.summary;
      return issues
        .filter(({ id }) => !before.has(id))
        .map(({ type, summary, parent }) =>
          [type.replace('-', ''), summary, summaryOf(parent)].join(' ').trim(),
        );
    },
  };
}

it('creates each level as its type, under its parent where the types allow it, and only once', async () => {
  const { run, created } = await importing('Launch\n  Design\n    Review\n      Sign\n  Build\n    Review', [
    'Epic',
    'Story',
    'Subtask',
    'Story',
  ]);
  expect([await run(), await run()]).toEqual([[], []]);
  expect(created()).toEqual([
    'Epic Launch',
    'Story Design Launch',
    'Subtask Review Design',
    'Story Sign',
    'Story Build Launch',
    'Subtask Review Build',
  ]);
});

it('names each line that failed, and holds back the rows beneath it, across calls', async () => {
  const steps = Array.from({ length: 21 }, (_, at) => `  Step ${at}`);
  const { site, run, created } = await importing(['Launch', ...steps, 'Later'].join('\n'), ['Epic', 'Story']);
  site.intercept(
    when({ text: POST, nth: 1 }, () => ({ status: 400, body: { errors: { team: 'Team is required.' } } })),
  );
  expect(await run()).toEqual([
    '1: Team is required.',
    ...steps.map((_, at) => `${at + 2}: Its parent was not created.`),
  ]);
  expect(created()).toEqual(['Epic Later']);
  expect(await run()).toEqual([]);
  expect(created().slice(-2)).toEqual(['Story Step 19 Launch', 'Story Step 20 Launch']);
});

it.each([
  ['Jira’s answer is lost', (_, next) => next().then(() => ({ status: 503 }))],
  ['the request never reaches Jira', unavailable],
  ['the function dies once Jira has it', killAfter],
])('makes no double and loses no namesake when %s', async (_, fault) => {
  const { site, run, created } = await importing('Summary\nReview\nReview\nShip', ['Story']);
  site.intercept(when({ text: POST, nth: 2 }, fault));
  await run().catch(() => undefined);
  await run().catch((error) => expect(error.message).toMatch(/Try again in two minutes/));
  await site.clock(130);
  expect(await run()).toEqual([]);
  expect(created()).toEqual(['Story Review', 'Story Review', 'Story Ship']);
});
