import fc from 'fast-check';
import { expect, it } from 'vitest';
import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { startSite } from '../support/site';
import { ENDS_THE_LENS, expectations, samplePayload } from './expectations';
import { lensOf, siteOf, world } from './random-world';

const SEED = Number(process.env.LENS_SEED ?? 3);
const WORLDS = Number(process.env.LENS_WORLDS ?? 6);
/** Ids and hashes differ between two runs of the same story. */
const BY_CHANCE = /^(id|ids|rowId|rowIds|lensId|parentId|hash|ticket|token|channel|next|partId|version)$/;
const TIME = /^(at|\w+At)$/;

/** A time is compared by the step of the story in which it falls. One that is still to come is after the last. */
const inSteps = (answer, starts: number[]) =>
  JSON.parse(
    JSON.stringify(answer, (key, value) =>
      TIME.test(key) && typeof value === 'number'
        ? `step ${starts.filter((start) => start <= value).length}`
        : value,
    ),
  );

const comparable = (answers) =>
  JSON.parse(
    JSON.stringify(answers, (key, value) => {
      // Where blocks are cut follows from row ids.
      if (key === 'outline') return undefined;
      if (key === 'cursor') return value.length;
      if (key === 'blocks') return Object.values(value).flatMap((block) => block.values);
      if (BY_CHANCE.test(key)) return Array.isArray(value) ? value.length : typeof value;
      return value;
    }),
  );

/** Everything that reaches `bob` while he calls every resolver and `ann` works on rows that he cannot see. */
async function whatBobGets(drawn, withHidden) {
  const made = siteOf(drawn, withHidden);
  const site = await startSite({ site: made.file, switches: drawn.switches });
  const lens = await lensOf(site, drawn, made, withHidden);
  await site.settle();
  const { rows, notices, wire } = await site.rows('bob', lens.lensId);
  const formulas = [
    'COUNT#all{1}',
    'JOIN#subtree{summary}',
    'JOIN{key}',
    'SUM{storyPoints}',
    'parent',
    'parent.summary',
    'issueLinks',
    'level',
  ];
  const columns = [
    ...STANDARD_VIEW.columns,
    ...formulas.map((formula, at) => ({ kind: 'formula', id: `f${at}`, name: `F${at}`, formula })),
  ];
  const withFormulas = await lens.call('createView', {
    name: 'Formulas',
    config: { ...STANDARD_VIEW, columns },
  });
  const calculated = await site.rows('bob', lens.lensId, { viewId: withFormulas.id, cells: true });
  const asBob = (name, payload) => lens.invoke(name, payload, 'bob');

  const onHidden = [];
  for (const { id = 'no-such-row' } of lens.hiddenRows.slice(0, 3)) {
    onHidden.push(
      await asBob('addFolder', { name: 'x', parentId: id }),
      await asBob('addFolder', { name: 'x', beforeId: id }),
      await asBob('moveRows', { rowIds: [id], parentId: id }),
      await asBob('renameFolder', { rowId: id, name: 'x' }),
      await asBob('removeRows', { rowIds: [id], liftChildren: true }),
    );
    if (withHidden) await lens.call('addFolder', { name: 'Folder of a hidden row.', parentId: id });
  }
  // These echo the key that he typed, so they are compared but not searched.
  const byKey = [];
  for (const { key, id } of made.hidden.slice(0, 2)) {
    byKey.push(
      await asBob('updateIssue', { issueKey: key, fields: { summary: 'x' } }),
      await asBob('stageImport', { rows: [{ depth: 0, key }] }),
      await asBob('findInLenses', { issueId: id }),
      await asBob('getEditScreen', { issueId: id }),
      await asBob('editIssues', { field: 'summary', edits: [{ issueId: id, value: 'x' }] }),
    );
    byKey.push(await asBob('addIssues', { keys: [key] }), await asBob('searchIssues', { query: key }));
  }

  const scene = {
    lensId: lens.lensId,
    folderId: lens.row.Folder,
    issueKey: 'APP-1',
    prepare: asBob,
    asOwner: lens.invoke,
  };
  // The owner's work on hidden rows causes a run, as docs/security.md says. From here on, both worlds have had one.
  await lens.call('refreshLens');
  await site.settle();
  const [answers, starts, hinted] = [{}, [], {}];
  for (const name of Object.keys(expectations).filter((one) => !ENDS_THE_LENS.includes(one))) {
    // Following sends again what changed in the last ten seconds, which would depend on the machine's load.
    site.host.clock.advance(name === 'followLens' ? 11_000 : 1_000);
    starts.push(site.now());
    const heard = site.published().length;
    answers[name] = inSteps(await site.invoke('bob', name, await samplePayload(name, scene)), starts);
    await site.settle();
    hinted[name] = site.published().length > heard;
  }
  // In the other world these keys are mere text, so the answers are searched but not compared.
  const filters = [{ field: 'parent', test: 'is-not', values: made.keys }];
  const { id: viewId } = await lens.call('createView', {
    name: 'Named',
    config: { ...STANDARD_VIEW, filters },
  });
  const namingIssues = [await asBob('openLens', { viewId }), await asBob('exportLens', {})];
  const copy = (await site.rows('bob', answers.duplicateLens.data.id)).wire;
  // Which fields a refresh sends again depends on timing, and how a page is cut on row ids.
  const { loadIssues, followLens, ...steady } = answers;
  return {
    secrets: [
      ...made.secrets,
      'Folder of a hidden row.',
      ...lens.hiddenRows.flatMap(({ id, key, name }) => (key ? [id] : [id, name])),
    ],
    received: JSON.stringify([
      wire,
      calculated,
      onHidden,
      steady,
      loadIssues,
      followLens,
      copy,
      namingIssues,
      site.published().map(({ payload }) => payload),
    ]),
    seen: comparable({
      rows,
      calculated: calculated.rows,
      notices,
      ...inSteps({ onHidden, byKey }, []),
      steady,
      hinted,
      following: followLens.data.following,
    }),
  };
}

it.each(fc.sample(world, { seed: SEED, numRuns: WORLDS }).map((drawn, at) => [at, drawn]))(
  'tells a viewer nothing that depends on a hidden issue, in random world %i',
  async (_, drawn) => {
    const { secrets, received, seen } = await whatBobGets(drawn, true);
    const found = secrets.filter((secret) => new RegExp(`(?<![\\w-])${secret}(?![\\w-])`).test(received));
    expect(found).toEqual([]);
    expect(seen).toEqual((await whatBobGets(drawn, false)).seen);
  },
);
