import { describe, expect, it } from 'vitest';
import { STANDARD_VIEW } from '../../../src/core/views/view-fields';
import { startGenerated } from '../../support/generators';
import { issue, smallSite } from '../../support/small-site';

const naming = (field, values) => ({
  ...STANDARD_VIEW,
  filters: [{ field, test: 'is', values }],
  rules: [{ when: { field, test: 'is-not', values }, applyTo: 'row', colour: 'red' }],
});
const HIDDEN = expect.stringMatching(/^hidden:[\w-]{16}$/);

/** A lens whose standard view `ann` has saved with `config`. */
async function start(config) {
  const issues = [
    ...smallSite().issues,
    issue('APP-20', { parent: 'APP-1' }),
    issue('APP-21', { parent: 'OPS-1' }),
  ];
  const lens = await startGenerated({ issues }, [], { rows: 'APP-2,APP-20,APP-21' });
  await lens.call('updateView', { viewId: 'standard', version: 0, config });
  return { ...lens, view: async (as) => (await lens.call('openLens', {}, as)).view };
}

describe('a view that names issues', () => {
  it.each(['parent', 'issuelinks', 'issuekey'])(
    'gives each reader only the keys that they may see, in %s',
    async (field) => {
      const { view } = await start(naming(field, ['app-1', 'OPS-1', 'APP-9', 'NONE-1', 7]));
      expect((await view('ann')).saved).toEqual(naming(field, ['APP-1', 'OPS-1', 'APP-9', 'NONE-1', '7']));
      expect((await view('bob')).saved).toEqual(naming(field, ['APP-1', HIDDEN, HIDDEN, 'NONE-1', '7']));
    },
  );

  it('filters by them, and keeps a hidden one when someone who cannot see it saves', async () => {
    const { call, shape, view } = await start(naming('parent', ['APP-1', 'OPS-1']));
    const { saved, version } = await view('bob');
    const config = { ...saved, density: 'compact' };
    await call('saveOwnView', { viewId: 'standard', config }, 'bob');
    expect((await view('bob')).own).toEqual(config);
    await call('updateView', { viewId: 'standard', version, config }, 'bob');
    expect((await view('ann')).saved).toEqual({
      ...naming('parent', ['APP-1', 'OPS-1']),
      density: 'compact',
    });
    expect([await shape('ann'), await shape('bob')]).toEqual(['APP-20,APP-21', 'APP-20']);
  });

  it('is copied with what its maker sees, and guards that in turn', async () => {
    const { site, call } = await start(naming('parent', ['APP-1', 'OPS-1']));
    const copy = async (maker, reader) => {
      const { id: lensId } = await call('duplicateLens', { name: 'Copy' }, maker);
      await site.call(maker, 'grantAccess', { lensId, granteeType: 'everyone', level: 'view' });
      return (await site.call(reader, 'openLens', { lensId })).view.saved.filters[0].values;
    };
    expect(await copy('ann', 'ann')).toEqual(['APP-1', 'OPS-1']);
    expect(await copy('ann', 'bob')).toEqual(['APP-1', HIDDEN]);
    expect(await copy('bob', 'ann')).toEqual(['APP-1', HIDDEN]);
  });

  it('keeps no key through a policy block, and is whole again after it', async () => {
    const { site, view } = await start(naming('parent', ['OPS-1']));
    site.change({ blockedProjects: ['OPS'] });
    await site.settle();
    expect((await view('ann')).saved).toEqual(naming('parent', [HIDDEN]));
    expect(JSON.stringify(await site.dump())).not.toContain('OPS-1');
    site.change({ blockedProjects: [] });
    await site.call('admin', 'resync');
    await site.settle();
    expect((await view('ann')).saved).toEqual(naming('parent', ['OPS-1']));
  });

  it('is saved again without a call to Jira for the keys that it already has', async () => {
    const { site, call, view } = await start(naming('parent', ['APP-1']));
    const config = { ...(await view('ann')).saved, density: 'compact' };
    const { jiraCalls } = site.meters();
    await call('saveOwnView', { viewId: 'standard', config });
    expect([site.meters().jiraCalls, (await view('ann')).own]).toEqual([jiraCalls, config]);
  });

  it('does not take back, from a page left open, the key of an issue that has since been blocked', async () => {
    const { site, invoke, view } = await start(naming('parent', ['OPS-1']));
    const { saved: config, version } = await view('ann');
    site.change({ blockedProjects: ['OPS'] });
    await site.settle();
    for (const [name, payload] of [
      ['saveOwnView', { viewId: 'standard' }],
      ['updateView', { viewId: 'standard', version }],
      ['createView', { name: 'Copy' }],
    ])
      expect(await invoke(name, { ...payload, config })).toMatchObject({ code: 'NOT_FOUND' });
    expect(JSON.stringify(await site.dump())).not.toContain('OPS-1');
  });
});
