import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ENDS_THE_LENS, expectations, samplePayload } from '../security/expectations';
import { buildLens, startLens } from '../support/small-site';
import { PATIENCE, SEED, SOAK } from './scale';

const ROUNDS = SOAK ? 150 : 6;
const AWKWARD = [
  '',
  ' ',
  '..',
  '../x?y#z',
  "'; DROP TABLE lenses; --",
  '" OR 1=1 (',
  '\\',
  '\0',
  '\ud800',
  '😀'.repeat(300),
  'x'.repeat(20_000),
  '__proto__',
  'constructor',
  '0',
  '-1',
  '9'.repeat(30),
  'APP-' + '9'.repeat(30),
  'NaN:x',
];
const junk = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.constantFrom(null, -1, 0.5, 1e21, [], {}, [null], [[]], true),
  fc.jsonValue({ maxDepth: 3 }),
);

/** The value with one of its parts, at any depth, swapped for junk. */
function spoil(value, path: number[], withJunk) {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || path.length === 0) return withJunk;
  const key = keys[path[0] % keys.length];
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: spoil(value[key], path.slice(1), withJunk),
  });
}

const spoilers = (seed) =>
  fc.sample(fc.tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), junk), { seed, numRuns: ROUNDS });

it(
  'answers junk sent to any resolver with data or a coded refusal, never with a fault',
  async () => {
    const { site } = await startLens();
    const faults = [];
    for (const [at, name] of Object.keys(expectations).entries()) {
      const { lensId, row, invoke } = await buildLens(
        site,
        'ann',
        ENDS_THE_LENS.includes(name) ? '' : 'Folder,APP-1',
      );
      const sample = await samplePayload(name, {
        lensId,
        folderId: row.Folder,
        issueKey: 'APP-1',
        prepare: invoke,
        asOwner: invoke,
      });
      const payloads = [
        7,
        'text',
        [],
        ...spoilers(SEED + at).map(([path, value]) => spoil(sample, path, value)),
      ];
      for (const payload of payloads) {
        const answer = await site.invoke(expectations[name][0] === 'admin' ? 'admin' : 'ann', name, payload);
        const refusedWell =
          answer.error?.length < 2_000 &&
          /^(INVALID|NOT_FOUND|FORBIDDEN|CONFLICT|LIMIT|EXPIRED)$/.test(answer.code);
        if (!answer.data && !refusedWell)
          faults.push([name, JSON.stringify(payload).slice(0, 200), answer.code]);
      }
    }
    expect([faults, site.errorLog()]).toEqual([[], '']);
  },
  PATIENCE,
);

it(
  'takes junk sent to any trigger or queue without a fault, and keeps the lens',
  async () => {
    const { site, shape } = await startLens('Folder{APP-1}');
    const { trigger, consumer } = site.host.manifest.modules;
    const body = {
      ...{ issue: { id: '999' }, changelog: { items: [{ fieldId: 'summary' }] }, project: { id: '999' } },
      ...{ sourceIssueId: '999', destinationIssueId: '998' },
      data: {
        objects: [{ product: 'jira', type: 'issue', ids: ['999'] }],
        container: { product: 'jira', id: '999' },
      },
    };
    for (const [at, type] of trigger.flatMap(({ events }) => events).entries()) {
      for (const [path, value] of spoilers(SEED + at))
        await site.event({ ...spoil(body, path, value), type, eventType: type });
    }
    for (const { key: moduleKey, function: functionKey } of consumer) {
      for (const [path, value] of spoilers(SEED)) {
        const event = spoil(
          { body: { job: 'run', lensId: 'x', issueIds: ['999'] }, retryContext: { retryCount: 1 } },
          path,
          value,
        );
        await site.host.run(
          { functionKey, moduleKey, moduleType: 'consumer', timeline: site.host.background },
          event,
        );
      }
    }
    await site.settle();
    expect([await shape(), site.errorLog()]).toEqual(['Folder{APP-1}', '']);
  },
  PATIENCE,
);
