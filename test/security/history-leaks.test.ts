import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startLens } from '../support/small-site';

const SEED = Number(process.env.LENS_SEED ?? 11);
const STORIES = Number(process.env.LENS_WORLDS ?? 6);
const ACTS = ['add', 'move', 'rename', 'remove', 'remove', 'lift', 'lift'];
const SECRET_ACTS = ['plant', 'grow', 'grow', 'shift', 'uproot'];

const index = fc.noBias(fc.nat(99));
const step = (...acts) => fc.record({ act: fc.constantFrom(...acts), a: index, b: index });
/** A row gets a hidden child and is changed. Hidden work then comes between each step back and forth. */
const round = fc
  .tuple(
    step(...ACTS),
    ...[
      ['undo', 'undo', 'restore'],
      ['redo', 'redo', 'undo'],
      ['undo', 'restore'],
    ].flatMap((acts) => [step(...SECRET_ACTS), step(...acts)]),
  )
  .map((steps) => [{ ...steps[0], act: 'plant' }, ...steps]);
const story = fc.array(round, { minLength: 5, maxLength: 5 }).map((rounds) => rounds.flat());

const comparable = (value) =>
  JSON.parse(JSON.stringify(value, (key, one) => (/^(id|at|next|rowId)$/.test(key) ? typeof one : one)));

/** What `bob`, who has control, gets while `ann` works, or does not, on rows that he cannot see. */
async function whatBobGets(steps, withHidden) {
  const { site, lensId, call, invoke } = await startLens('A{B{APP-1},C},D{APP-2}');
  await call('grantAccess', { granteeType: 'user', granteeId: 'bob', level: 'control' });
  const bob = (name, payload = {}) => invoke(name, payload, 'bob');
  const answers = [];
  let rows = (await site.rows('bob', lensId)).rows;
  for (const [at, { act, a, b }] of steps.entries()) {
    const [one, other] = [a, b].map((n) => rows[n % rows.length]?.id);
    if (SECRET_ACTS.includes(act)) {
      if (!withHidden) continue;
      const hidden = (await site.rows('ann', lensId)).rows.filter(({ key }) => key?.startsWith('OPS'));
      const secret = hidden[b % hidden.length]?.id;
      if (act === 'plant' || !secret) await call('addIssues', { keys: ['OPS-1'], parentId: one });
      else if (act === 'grow') await call('addFolder', { name: 'Secret', parentId: secret });
      else if (act === 'shift') await call('moveRows', { rowIds: [secret], parentId: one });
      else await call('removeRows', { rowIds: [secret] });
      continue;
    }
    const removals = async () => (await call('listHistory', { onlyRemovals: true }, 'bob')).entries;
    const acts = {
      add: () => bob('addFolder', { name: `F${at}`, parentId: one }),
      move: () => bob('moveRows', { rowIds: [one], parentId: other }),
      rename: () => bob('renameFolder', { rowId: one, name: `R${at}` }),
      remove: () => bob('removeRows', { rowIds: [one] }),
      lift: () => bob('removeRows', { rowIds: [one], liftChildren: true }),
      undo: () => bob('undo'),
      redo: () => bob('redo'),
      restore: async () => bob('restoreRemoval', { entryId: (await removals())[a % 2]?.id ?? 'none' }),
    };
    const answer = await acts[act]();
    const path = [];
    const paths = (await site.rows('bob', lensId)).rows.map((row) => {
      path.splice(row.depth, Infinity, row.key ?? row.title);
      return { ...row, path: path.join('/') };
    });
    // Hidden siblings take up order keys, so where a row returns among its siblings is not compared.
    rows = paths.sort((x, y) => x.path.localeCompare(y.path));
    answers.push({ act, answer, rows: rows.map((row) => row.path) });
  }
  const { entries, next } = await call('listHistory', {}, 'bob');
  return comparable({ answers, entries, next });
}

it.each(fc.sample(story, { seed: SEED, numRuns: STORIES }).map((steps, at) => [at, steps]))(
  'undoes, redoes, restores and lists alike with hidden rows and without, in random story %i',
  async (_, steps) => {
    const got = await whatBobGets(steps, true);
    expect(JSON.stringify(got)).not.toMatch(/OPS-|Secret/);
    expect(got).toEqual(await whatBobGets(steps, false));
  },
);
