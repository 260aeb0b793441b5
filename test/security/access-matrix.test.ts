import { expect, it } from 'vitest';
import { registry } from '../../src/resolvers/registry';
import { startSite } from '../support/site';
import { buildLens, smallSite } from '../support/small-site';
import { ENDS_THE_LENS, expectations, samplePayload } from './expectations';

const PEOPLE = {
  stranger: ['account'],
  viewer: ['account', 'view'],
  editor: ['account', 'view', 'edit'],
  controller: ['account', 'view', 'edit', 'control'],
  ann: ['account', 'view', 'edit', 'control', 'owner'],
  admin: ['account', 'admin'],
};
const GRANTS = { viewer: 'view', editor: 'edit', controller: 'control' };

function expected(name, person) {
  const [need] = expectations[name];
  if (PEOPLE[person].includes(need)) return 'allowed';
  const sees = PEOPLE[person].includes('view') && !['restoreLens', 'purgeLens'].includes(name);
  return need === 'admin' || sees ? 'FORBIDDEN' : 'NOT_FOUND';
}

it('has an expectation for every resolver', () => {
  expect(Object.keys(expectations).sort()).toEqual(Object.keys(registry).sort());
});

it.each(Object.keys(PEOPLE))('answers %s, on every resolver, as their level deserves', async (person) => {
  const extra = ['stranger', ...Object.keys(GRANTS)].map((id) => ({ id, groups: ['g-staff'] }));
  const site = await startSite({ site: smallSite({ users: [...smallSite().users, ...extra] }) });
  const sharedLens = async () => {
    const lens = await buildLens(site, 'ann', 'Folder,APP-1');
    for (const [granteeId, level] of Object.entries(GRANTS))
      await lens.call('grantAccess', { granteeType: 'user', granteeId, level });
    return lens;
  };

  const lasting = await sharedLens();
  const outcomes = {};
  for (const name of Object.keys(registry)) {
    const { lensId, row, invoke } = ENDS_THE_LENS.includes(name) ? await sharedLens() : lasting;
    const prepare = (first, payload) => invoke(first, payload, person);
    const payload = await samplePayload(name, {
      lensId,
      folderId: row.Folder,
      issueKey: 'APP-1',
      prepare,
      asOwner: invoke,
    });
    const before = expected(name, person) === 'allowed' ? undefined : (await site.dump()).sql;
    const answer = await site.invoke(person, name, payload);
    outcomes[name] = answer.code ?? 'allowed';
    if (before) expect((await site.dump()).sql, `what ${name} stored`).toEqual(before);
    if (answer.code === 'NOT_FOUND')
      expect(answer).toEqual(await site.invoke(person, name, { ...payload, lensId: 'missing' }));
    expect(await site.invoke(null, name, payload)).toMatchObject({ code: 'FORBIDDEN' });
  }
  expect(outcomes).toEqual(
    Object.fromEntries(Object.keys(registry).map((name) => [name, expected(name, person)])),
  );
});
