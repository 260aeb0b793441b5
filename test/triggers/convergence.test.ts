import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BLOCKERS, blocks, CHILDREN, jql } from '../support/generators';
import { startSite } from '../support/site';
import { buildLens, issue, smallSite } from '../support/small-site';

const SEED = Number(process.env.LENS_SEED ?? 4);
const WORLDS = Number(process.env.LENS_WORLDS ?? 4);

const RECIPES = [
  [jql('status = Open ORDER BY cf[10034] DESC'), CHILDREN],
  [
    jql('project = APP ORDER BY priority, summary'),
    { ...BLOCKERS, depth: 2 },
    { type: 'filter', jql: 'status != Done' },
  ],
  [
    jql('labels = web ORDER BY updated DESC', { dropRepeats: false }),
    CHILDREN,
    BLOCKERS,
    { type: 'group', field: 'status' },
  ],
];

const fields = fc.record(
  {
    status: fc.constantFrom('Open', 'Open', 'Done'),
    points: fc.option(fc.integer({ min: 1, max: 4 })),
    priority: fc.constantFrom('High', 'Low'),
    labels: fc.constantFrom([], ['web']),
    summary: fc.constantFrom('alpha 10', 'Alpha 9', 'beta'),
    security: fc.constantFrom(null, null, 'Restricted'),
  },
  { requiredKeys: [] },
);
const act = fc.record({
  kind: fc.constantFrom(
    'create',
    'create',
    'edit',
    'edit',
    'edit',
    'parent',
    'parent',
    'link',
    'link',
    'unlink',
    'move',
    'delete',
  ),
  a: fc.nat(),
  b: fc.nat(),
  fields,
});
/** Each round changes Jira, and then its events come in this order, this many times each. */
const round = fc.record({
  acts: fc.array(act, { minLength: 3, maxLength: 8 }),
  fates: fc.array(fc.record({ order: fc.nat(), times: fc.constantFrom(0, 1, 1, 1, 2) }), {
    minLength: 12,
    maxLength: 12,
  }),
});
const story = fc.record({
  rounds: fc.array(round, { minLength: 3, maxLength: 5 }),
  switches: fc.record({
    searchLagSeconds: fc.constantFrom(0, 10, 120),
    missingIssueFailsSearch: fc.boolean(),
    appSeesSecuredIssues: fc.boolean(),
  }),
});

function changeFor({ kind, a, b, fields }, { issues, links = [] }, serial) {
  const [first, second] = [a, b]
    .map((n) => issues[n % issues.length])
    .sort((x, y) => Number(x.id) - Number(y.id));
  const one = issues[a % issues.length];
  if (kind === 'create') return { issues: [{ ...issue(`APP-${serial}`), ...fields }] };
  if (kind === 'parent') return { issues: [{ id: second.id, parent: first === second ? null : first.key }] };
  if (kind === 'link' && first !== second)
    return { links: [blocks(one.key, (one === first ? second : first).key)] };
  if (kind === 'unlink' && links.length > 0) return { deleteLinks: [links[a % links.length]] };
  if (kind === 'move')
    return { issues: [{ id: one.id, key: `${one.key.startsWith('APP') ? 'OPS' : 'APP'}-${serial}` }] };
  if (kind === 'delete' && issues.length > 4) return { deleteIssues: [one.key] };
  return { issues: [{ id: one.id, ...fields }] };
}

async function lensesOn(site) {
  const lenses = [];
  for (const recipe of RECIPES) {
    const lens = await buildLens(site, 'ann');
    for (const config of recipe) await lens.call('addGenerator', { config });
    await lens.call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'view' });
    lenses.push(lens);
  }
  await site.settle();
  return lenses;
}

async function seen(site, lenses) {
  const views = [];
  for (const { lensId } of lenses) {
    for (const as of ['ann', 'bob']) {
      views.push(
        (await site.rows(as, lensId)).rows.map(({ depth, key, title }) => `${depth} ${key} ${title}`),
      );
    }
  }
  return views;
}

const stories = fc.sample(story, { seed: SEED, numRuns: WORLDS });
const cases = stories.flatMap((drawn, at) => [[at, at % 2 ? 'dropped' : 'all delivered', drawn]]);

it.each(cases)(
  'leaves each lens equal to one built from scratch: story %i, events shuffled, repeated and %s',
  async (_, fate, { rounds, switches }) => {
    const start = Array.from({ length: 8 }, (__, n) =>
      issue(`APP-${n + 1}`, { points: n % 3, labels: n % 2 ? ['web'] : [] }),
    );
    const site = await startSite({
      site: smallSite({ issues: start, priorities: ['High', 'Low'] }),
      switches,
    });
    const lenses = await lensesOn(site);
    await seen(site, lenses);
    let serial = 100;
    for (const { acts, fates } of rounds) {
      const { events, release } = site.holdEvents();
      for (const one of acts) site.change(changeFor(one, site.jira.site(), serial++));
      const fated = events
        .map((event, at) => ({ event, ...fates[at % fates.length] }))
        .sort((a, b) => a.order - b.order);
      release(
        fated.flatMap(({ event, times }) => Array(fate === 'dropped' ? times : times || 1).fill(event)),
      );
      await site.settle();
    }
    // Delivered events need only the rechecks that allow for a lagging search; dropped ones need the daily reconcile.
    await site.clock(fate === 'dropped' ? 86_400 : 300);
    await site.settle();
    await site.clock(300);
    await site.settle();

    const fresh = await startSite({ site: site.jira.site(), switches });
    expect(await seen(site, lenses)).toEqual(await seen(fresh, await lensesOn(fresh)));
  },
);
