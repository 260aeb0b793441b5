import { expect, it } from 'vitest';
import { jql, startGenerated } from '../support/generators';
import { manyIssues } from '../support/small-site';
import { PATIENCE, SOAK } from './scale';

const ISSUES = SOAK ? 5_000 : 1_200;

it(
  `takes a bulk change of ${ISSUES} issues within every limit`,
  async () => {
    const open = jql('project = APP AND status = Open ORDER BY cf[10034] DESC');
    const { site, lensId } = await startGenerated({ issues: manyIssues(ISSUES, (n) => ({ points: n })) }, [
      open,
    ]);
    site.change({
      issues: manyIssues(ISSUES, (n) => ({
        summary: 'Bulk',
        assignee: 'bob',
        status: n % 2 ? 'Open' : 'Done',
      })),
    });
    await site.settle();
    const { rows } = await site.rows('ann', lensId);
    expect([
      rows.length,
      rows[0].key,
      rows.every(({ title }) => title === 'Bulk'),
      site.violations(),
    ]).toEqual([ISSUES / 2, `APP-${ISSUES - 1}`, true, []]);
  },
  PATIENCE,
);
