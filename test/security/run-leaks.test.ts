import { describe, expect, it } from 'vitest';
import { BLOCKERS, CHILDREN, jql } from '../support/generators';
import { when } from '../support/interceptors';
import { startSite } from '../support/site';
import { buildLens, issue, manyIssues, smallSite } from '../support/small-site';

const PROBE = jql('summary ~ secret');
const filters = [{ id: '10', name: 'Mine', owner: 'bob', sharedWith: [], jql: 'status = Open' }];
const HIDING_PLACES = {
  'in a project that he cannot browse': ['OPS-1', {}],
  'secured inside his own project': ['APP-9', { security: 'Restricted' }],
};

/**
 * All that `bob` is told of the runs of his own lens, while one hidden issue does or does not have the word that he
 * asks for.
 */
async function whatBobIsTold([key, fields], word: string, configs: object[]) {
  const issues = [...manyIssues(2), issue(key, { ...fields, summary: `A ${word} plan` })];
  const groups = smallSite().groups;
  const site = await startSite({ site: smallSite({ issues, filters }) });
  const lens = await buildLens(site, 'bob');
  // A hint that closely follows another is skipped, which would make their number depend on the machine's load.
  site.intercept(
    when({ kind: 'sql', text: /SET hinted_at/ }, (_, next) =>
      next().finally(() => site.host.clock.advance(600)),
    ),
  );
  const told = [];
  const status = async () => {
    const { run, notices } = await lens.call('openLens');
    return { ...run, failedRowIds: run.failedRowIds.length, notices };
  };
  let lastRunAt = null;
  const step = async (act: () => unknown) => {
    await site.clock(7);
    await status();
    const heard = site.published().length;
    // A page that asks while the work is under way.
    const seenMeanwhile = new Set();
    const stop = site.intercept(
      when({ kind: 'sql', text: /INSERT INTO lens_blobs|DELETE FROM hints/ }, async (_, next) => {
        const { state, phase } = await status();
        if (state !== 'idle') seenMeanwhile.add(state + String(phase === null));
        return next();
      }),
    );
    const answer = await act();
    const asked = (await status()).state;
    await site.settle();
    stop();
    const after = await status();
    told.push({
      code: (answer as { code?: string })?.code,
      asked,
      unasked: asked === 'idle' ? [...seenMeanwhile] : [],
      hints: site.published().length - heard,
      ...{ ...after, lastRunAt: after.lastRunAt !== lastRunAt },
      rows: await lens.shape(),
    });
    lastRunAt = after.lastRunAt;
  };
  for (const config of configs) await step(() => lens.invoke('addGenerator', { config }));
  await step(() => site.change({ issues: [{ key, priority: 'High' }] }));
  await step(() => site.change({ issues: [{ key, summary: `A ${word} plan, revised` }] }));
  await step(() => site.change({ issues: [{ key, status: 'Done' }] }));
  await step(() => site.change({ groups: groups.map(({ id }) => ({ id, name: `renamed ${id}` })) }));
  await step(() => site.change({ issues: [{ key, labels: ['late'] }] }));
  await step(() => lens.invoke('refreshLens'));
  await step(() => site.change({ deleteIssues: [key] }));
  return told;
}

describe.each(Object.entries(HIDING_PLACES))('a prober, with an issue %s,', (_, place) => {
  it.each([
    ['a plain query', [PROBE]],
    ['a query with extenders', [PROBE, CHILDREN, BLOCKERS]],
    ['his own private filter beneath a query', [PROBE, { type: 'filter', jql: '"filter" = 10' }]],
    ['a filter that turns invalid', [PROBE, { type: 'filter', jql: 'reporter in membersOf("leads")' }]],
  ])('is told the same of %s, whether or not the issue matches', async (__, configs) => {
    expect(await whatBobIsTold(place, 'secret', configs)).toEqual(
      await whatBobIsTold(place, 'plain', configs),
    );
  });
});

it('sends the hints of a change on the same beats, whether or not it matched', async () => {
  const beatsOf = async (word: string) => {
    const issues = [issue('APP-9', { security: 'Restricted' })];
    const site = await startSite({ site: smallSite({ issues }) });
    const lens = await buildLens(site, 'bob');
    await lens.call('addGenerator', { config: PROBE });
    await site.settle();
    await lens.shape();
    await site.clock(10);
    const times = [];
    site.intercept(
      when(
        { kind: 'sql', text: /FROM hints\s+WHERE lens_id = \? AND due_at|SET hinted_at/ },
        (call, next) => {
          times.push([/hinted_at/.test(call.body.query), site.now()]);
          return next();
        },
      ),
    );
    site.change({ issues: [{ key: 'APP-9', summary: word }] });
    await site.settle(5);
    return times.filter(([isHint]) => isHint).map(([, at]) => at - times[0][1]);
  };
  for (const word of ['secret', 'plain']) {
    const beats = await beatsOf(word);
    // Never before its beat, however little there was to do.
    expect([beats.length, beats[0] > 450, beats[1] > 1_850]).toEqual([2, true, true]);
  }
});
