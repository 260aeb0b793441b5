import { describe, expect, it } from 'vitest';
import { expectations, samplePayload } from '../security/expectations';
import { killAfter, record, textOf, timeOutAndLandLate, when } from '../support/interceptors';
import { startSite } from '../support/site';
import { buildLens, shapeOf, smallSite } from '../support/small-site';
import { dice, PATIENCE, SEED, SOAK } from './scale';

/** These change Jira, which this test neither reads nor resets. */
const WRITES_TO_JIRA = [
  'updateIssue',
  'editIssues',
  'changeIssues',
  'createIssue',
  'createIssues',
  'relinkIssues',
  'rankIssues',
  'setDependency',
  'removeDependency',
];
const READS =
  /^(get|list|search|open|follow|load|check|export|find|watch|preview|suggest|stage|recheck|refresh|resync)/;
const SITE_WIDE = ['setOutageSetting', 'postAnnouncement', 'removeAnnouncement', 'dismissAnnouncement'];
const CHANGING = Object.keys(expectations).filter(
  (name) => !READS.test(name) && ![...WRITES_TO_JIRA, ...SITE_WIDE].includes(name),
);

const STORAGE = ['sql', 'kvs'] as const;

/** All that people can see of the lenses made since `older` were. */
async function stateOf(site, older: Set<string>) {
  const state = [];
  const newer = async (resolver) =>
    (await site.call('ann', resolver)).lenses.filter(({ id }) => !older.has(id));
  for (const { id: lensId, name, owner, favourite } of await newer('listLenses')) {
    const { rows, wire } = await site.rows('ann', lensId);
    const { blocks, views, view, expansion, history } = wire[0].data;
    const generators = Object.values(blocks).flatMap(({ values }) =>
      values.filter((value) => value.startsWith('{')),
    );
    const grants = (await site.call('ann', 'listGrants', { lensId })).grants.map(({ grantee, level }) => [
      grantee.id,
      level,
    ]);
    const viewNames = views.map((one) => [one.name, one.isDefault]);
    const placed = shapeOf(rows.filter(({ id }) => !id.startsWith('~')));
    state.push([
      name,
      owner.accountId,
      favourite,
      placed,
      generators,
      grants.sort(),
      viewNames,
      view.own,
      expansion.level,
      history,
    ]);
  }
  return JSON.stringify([state, (await newer('listTrash')).map(({ name }) => name)]);
}

/** A fresh lens with the use case's call ready to be sent, as often as wanted. */
async function scene(site, name) {
  const older = new Set((await site.sql('SELECT id FROM lenses')).map(({ id }) => id));
  const { lensId, row, invoke } = await buildLens(site, 'ann', 'Folder,APP-1');
  await invoke('grantAccess', { granteeType: 'group', granteeId: 'g-leads', level: 'edit' });
  const sample = await samplePayload(name, {
    lensId,
    folderId: row.Folder,
    issueKey: 'APP-1',
    prepare: invoke,
    asOwner: invoke,
  });
  const payload = { ...sample, requestId: `request-${lensId}` };
  const as = expectations[name][0] === 'admin' ? 'admin' : 'ann';
  return { send: () => site.invoke(as, name, payload), state: () => stateOf(site, older) };
}

const FAULTS = {
  'is killed after each SQL and KVS call': (site, nth) => {
    const stop = site.intercept(when({ kind: [...STORAGE], nth }, killAfter));
    return async () => stop();
  },
  'has each statement time out, retry and all, and land late': (site, nth) => {
    const late = timeOutAndLandLate();
    let [seen, stuck] = [0, undefined];
    const stop = site.intercept(
      when({ kind: [...STORAGE] }, (call, next) => {
        if (++seen === nth && call.kind === 'sql') stuck = textOf(call);
        return textOf(call) === stuck ? late.interceptor(call, next) : next();
      }),
    );
    return async (beforeLanding) => (stop(), await beforeLanding?.(), late.land());
  },
};

describe.each(Object.keys(FAULTS))('a use case that %s', (fault) => {
  it(
    'leaves the old state or the new one, and a retry applies it once',
    async () => {
      const site = await startSite({ site: smallSite() });
      const roll = dice(SEED, 1_000);
      for (const name of CHANGING) {
        const clean = await scene(site, name);
        const [before, calls] = [await clean.state(), []];
        const stop = site.intercept(when({ kind: [...STORAGE] }, record(calls)));
        expect(await clean.send(), name).toHaveProperty('data');
        stop();
        const after = await clean.state();

        const writes = calls.flatMap((call, at) =>
          /^(INSERT|UPDATE|DELETE)/.test(textOf(call)) ? at + 1 : [],
        );
        for (const nth of SOAK ? calls.map((_, at) => at + 1) : [writes[roll(writes.length)]]) {
          const { send, state } = await scene(site, name);
          const where = `${name}, call ${nth}: ${textOf(calls[nth - 1]).slice(0, 60)}`;
          const end = FAULTS[fault](site, nth);
          const answer = await send().catch(() => ({}));
          // Half the time the statement lands only after the retry.
          const retryFirst = !('data' in answer) && nth % 2 === 0;
          await end(retryFirst ? send : undefined);
          expect('data' in answer ? [after] : [before, after], where).toContain(await state());
          await send();
          expect(await state(), where).toBe(after);
        }
      }
    },
    PATIENCE,
  );
});
