import { expect, it } from 'vitest';
import { ALL, BLOCKERS, blocks, CHILDREN, jql, startGenerated } from '../../support/generators';
import { issue } from '../../support/small-site';

const RANKED = { ...CHILDREN, order: 'rank' };
const child = (key: string, rank: string) => issue(key, { parent: 'APP-1', rank });
const issues = [issue('APP-1'), child('APP-2', '0|c:'), child('APP-3', '0|a:'), child('APP-4', '0|b:')];

it('orders children by Rank and follows it, or else oldest first', async () => {
  const lens = await startGenerated({ issues }, [RANKED], { rows: 'APP-1' });
  expect(await lens.shape()).toBe('APP-1{APP-3,APP-4,APP-2}');
  expect(await lens.after({ issues: [{ key: 'APP-2', rank: '0|a:i' }] })).toBe('APP-1{APP-3,APP-2,APP-4}');
  expect(await lens.after({ issues: [child('APP-5', '0|0:')] })).toBe('APP-1{APP-5,APP-3,APP-2,APP-4}');

  await lens.call('updateGenerator', { rowId: lens.generatorIds[0], config: CHILDREN });
  expect(await lens.after({})).toBe('APP-1{APP-2,APP-3,APP-4,APP-5}');
});

it('keeps Rank order after Jira has silently rewritten every Rank', async () => {
  const lens = await startGenerated({ issues }, [RANKED], { rows: 'APP-1' });
  const rewritten = issues.slice(1).map(({ key, rank }) => ({ key, rank: rank.replace('0|', '1|') }));
  lens.site.change({ issues: rewritten, silent: true });
  expect(await lens.after({ issues: [{ key: 'APP-4', rank: '1|0:' }] })).toBe('APP-1{APP-4,APP-3,APP-2}');
});

it('starts an extender at a level, counted in issues from the top', async () => {
  const file = {
    issues: [
      issue('APP-1'),
      issue('APP-2', { parent: 'APP-1' }),
      ...['APP-3', 'APP-4', 'APP-5'].map((key) => issue(key)),
    ],
    links: [blocks('APP-3', 'APP-1'), blocks('APP-4', 'APP-2'), blocks('APP-5', 'APP-4')],
  };
  const lens = await startGenerated(file, [
    CHILDREN,
    { ...BLOCKERS, fromLevel: 2, depth: 1 },
    jql('key = APP-1'),
  ]);
  expect(await lens.shape()).toBe('APP-1{APP-2{APP-4}}');
  await lens.call('updateGenerator', { rowId: lens.generatorIds[2], config: ALL });
  expect(await lens.after({})).toBe('APP-1{APP-2{APP-4}},APP-3,APP-5');
});
