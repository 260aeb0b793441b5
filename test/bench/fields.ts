import { STANDARD_VIEW } from '../../src/core/views/view-fields';
import { TestSite } from '../support/test-site';
import { BUILDERS, generatedSite } from './lenses';
import { metered } from './measure';
import { count, type Report } from './report';

const ISSUES = 5_000;
const RARE = 'customfield_20001';
const PLANNING = [
  ...[
    'duedate',
    'customfield_10015',
    'storypoints',
    'timeoriginalestimate',
    'timeestimate',
    'customfield_10020',
  ],
  ...['labels', 'components', 'fixVersions', 'reporter', 'resolution', 'customfield_10019'],
];

/** What it costs to add columns to a lens that is cached, on a site of its own. */
export async function judgeColumns(report: Report) {
  const file = generatedSite(ISSUES);
  const issues = file.issues.map((issue, n) =>
    n % 50 === 7 ? { ...issue, custom: { [RARE]: `Firm ${n}` } } : issue,
  );
  const site = await TestSite.start({
    site: { ...file, issues, fields: [{ id: RARE, name: 'Customer', type: 'text' }] },
  });
  const lensId = await BUILDERS.generated(site, 'lead', issues);
  await site.rows('lead', lensId);

  const pointsFor = async (fields: string[]) => {
    const columns = [
      ...STANDARD_VIEW.columns,
      ...fields.map((field) => ({ kind: 'field', id: field, field })),
    ];
    const { jiraPoints } = await metered(site, async () => {
      await site.call('lead', 'saveOwnView', {
        lensId,
        viewId: 'standard',
        config: { ...STANDARD_VIEW, columns },
      });
      const { notices } = await site.rows('lead', lensId);
      if (notices.length > 0) throw new Error(`The columns did not load: ${notices}`);
    });
    return jiraPoints;
  };
  report.atMost(
    `Jira points to add the usual planning columns, ${count(ISSUES)} issues`,
    await pointsFor(PLANNING),
    0,
    '',
  );
  const points = await pointsFor([RARE]);
  report.atMost(
    'Jira points an issue to add a field that 2% have',
    points / ISSUES,
    0.1,
    '',
    `${points} for ${count(ISSUES)} issues`,
  );
  await site.close();
}
