import type { CallName, Payload, Result } from '../../src/contract/calls';
import { type Envelope, unwrap } from '../../src/contract/errors';
import type { GeneratorConfig } from '../../src/contract/generators';
import { newId } from '../../src/contract/ids';
import type { Level } from '../../src/contract/lenses';
import type { GranteeType } from '../../src/contract/sharing';
import { BACKLOG, keyOf } from './backlog';
import { BACKLOG_VIEWS, type DemoView, LAUNCH_VIEWS, PLANNING_VIEWS } from './demo-views';
import { LAUNCH_LABEL, launchMilestones } from './launch-plan';
import { BUGS, DEPENDENCIES, REQUESTS, VULNERABILITIES } from './loose-issues';

export type InvokeAs = (as: string, name: string, payload: unknown) => Promise<unknown>;

/** A folder, or an issue by its summary. */
type Node = { folder: string; rows: Node[] } | { issue: string; rows: Node[] };

interface DemoLens {
  owner: string;
  name: string;
  description: string;
  favourite?: boolean;
  views?: DemoView[];
  grants: { granteeType: GranteeType; granteeId?: string; level: Level }[];
  generators?: GeneratorConfig[];
  rows?: Node[];
  milestones?: typeof launchMilestones;
}

const folder = (name: string, rows: Node[]): Node => ({ folder: name, rows });
const issues = (summaries: string[] = []): Node[] => summaries.map((issue) => ({ issue, rows: [] }));

/** Issues with everything that the backlog has beneath them. */
const trees = (...summaries: string[]): Node[] =>
  summaries.map((issue) => {
    const key = keyOf(issue);
    return {
      issue,
      rows: trees(...BACKLOG.filter(({ parent }) => parent === key).map(({ summary }) => summary)),
    };
  });

const WEB_DEVELOPERS = '10001:10001';

const BLOCKED = [...new Set(DEPENDENCIES.map(([, blocked]) => keyOf(blocked)))];

const LENSES: DemoLens[] = [
  {
    owner: 'lead',
    name: 'All initiatives',
    views: PLANNING_VIEWS,
    description:
      'The live portfolio, from initiatives down to sub-tasks. Generators keep it current as Jira changes.',
    grants: [
      { granteeType: 'everyone', level: 'view' },
      { granteeType: 'group', granteeId: 'g-leads', level: 'edit' },
    ],
    favourite: true,
    generators: [
      { type: 'children', order: 'rank' },
      { type: 'jql', jql: 'issuetype = Initiative ORDER BY key' },
    ],
  },
  {
    owner: 'lead',
    name: 'What blocks what',
    description: 'Work that is blocked, with what it waits for beneath it.',
    grants: [{ granteeType: 'everyone', level: 'view' }],
    generators: [
      { type: 'links', linkType: 'Blocks', direction: 'inward' },
      { type: 'jql', jql: `key in (${BLOCKED.join(', ')}) ORDER BY priority DESC` },
    ],
  },
  {
    owner: 'lead',
    name: 'Web and mobile backlog',
    views: BACKLOG_VIEWS,
    description: 'Open stories and bugs by status and assignee, the most urgent first.',
    grants: [{ granteeType: 'group', granteeId: 'g-engineering', level: 'edit' }],
    generators: [
      { type: 'group', field: 'status' },
      { type: 'group', field: 'assignee' },
      { type: 'sort', field: 'priority', direction: 'asc' },
      { type: 'jql', jql: 'project in (WEB, APP) AND issuetype in (Story, Bug) AND statusCategory != Done' },
    ],
  },
  {
    owner: 'lead',
    name: 'Company roadmap',
    views: PLANNING_VIEWS,
    description: 'Every initiative down to its stories, across all teams.',
    grants: [
      { granteeType: 'everyone', level: 'view' },
      { granteeType: 'group', granteeId: 'g-leads', level: 'edit' },
    ],
    favourite: true,
    rows: [
      folder('Now', trees('Checkout in under a minute', 'Same-day delivery in six cities')),
      folder('Next', trees('Fernway Plus membership', 'Find any product first time')),
      folder('Later', trees('Halve food waste')),
    ],
  },
  {
    owner: 'lead',
    name: 'Click and collect roadmap',
    views: LAUNCH_VIEWS,
    description: 'Four teams, one launch date.',
    grants: [
      { granteeType: 'everyone', level: 'view' },
      { granteeType: 'group', granteeId: 'g-leads', level: 'edit' },
    ],
    favourite: true,
    generators: [
      { type: 'children', order: 'rank' },
      { type: 'jql', jql: `issuetype = Epic AND labels = "${LAUNCH_LABEL}" ORDER BY Rank` },
    ],
    milestones: launchMilestones,
  },
  {
    owner: 'lead',
    name: 'Peak season readiness',
    description: 'What must be true before the holiday rush.',
    grants: [
      { granteeType: 'user', granteeId: 'admin', level: 'control' },
      { granteeType: 'group', granteeId: 'g-engineering', level: 'view' },
      { granteeType: 'user', granteeId: 'otto', level: 'edit' },
    ],
    rows: [
      folder('Stay up', trees('Second region failover', 'Basket service under 100 ms')),
      folder('Keep taking payments', [
        ...trees('Fallback payment provider'),
        ...issues(BUGS.PAY?.slice(0, 2)),
      ]),
      folder('Close security gaps', issues(VULNERABILITIES)),
      folder(
        'Go or no-go',
        issues(['Rehearse losing the primary region', 'Load-test at five times the holiday peak']),
      ),
    ],
  },
  {
    owner: 'lead',
    name: 'Bug triage',
    description: 'Bugs by where shoppers meet them, beside what they have told us.',
    grants: [
      { granteeType: 'role', granteeId: WEB_DEVELOPERS, level: 'edit' },
      { granteeType: 'group', granteeId: 'g-support', level: 'view' },
      { granteeType: 'user', granteeId: 'guest', level: 'view' },
    ],
    rows: [
      folder('Shoppers notice', [folder('Web', issues(BUGS.WEB)), folder('Mobile', issues(BUGS.APP))]),
      folder('Behind the scenes', [
        folder('Payments', issues(BUGS.PAY)),
        folder('Platform', issues(BUGS.OPS)),
      ]),
      folder('Customer requests', issues(REQUESTS)),
    ],
  },
  {
    owner: 'dev',
    name: 'My quarter',
    description: 'What I am building, and what I want to pick up.',
    grants: [],
    favourite: true,
    rows: [
      folder('Building', trees('One-page checkout', 'Live order tracking')),
      folder('When there is time', issues(BUGS.WEB?.slice(0, 4))),
    ],
  },
];

/** Builds the demo site's lenses as their owners would, through the resolvers. */
export async function seedDemoLenses(invoke: InvokeAs, settle: () => Promise<void>): Promise<void> {
  const call = async <Name extends CallName>(
    as: string,
    name: Name,
    payload: Payload<Name>,
  ): Promise<Result<Name>> => unwrap((await invoke(as, name, payload)) as Envelope<Result<Name>>);

  /** Issues go first, in one call, and folders after them. */
  async function place(as: string, lensId: string, parentId: string | null, nodes: Node[]): Promise<void> {
    const issueNodes = nodes.filter((node) => 'issue' in node);
    if (issueNodes.length) {
      const keys = issueNodes.map(({ issue }) => keyOf(issue));
      const { rowIds, skipped } = await call(as, 'addIssues', { lensId, parentId, keys });
      if (skipped[0]) throw new Error(`A demo lens cannot hold ${skipped[0].key}: ${skipped[0].reason}`);
      for (const [at, rowId] of rowIds.entries()) await place(as, lensId, rowId, issueNodes[at]?.rows ?? []);
    }
    for (const node of nodes.filter((one) => 'folder' in one)) {
      const { rowId } = await call(as, 'addFolder', { lensId, parentId, name: node.folder });
      await place(as, lensId, rowId, node.rows);
    }
  }

  for (const {
    owner,
    name,
    description,
    favourite,
    grants,
    generators = [],
    rows = [],
    views = [],
    milestones,
  } of LENSES) {
    const { id: lensId } = await call(owner, 'createLens', { name, description });
    for (const config of generators) await call(owner, 'addGenerator', { lensId, config });
    await place(owner, lensId, null, rows);
    for (const view of views) {
      const { id: viewId } = await call(owner, 'createView', { lensId, ...view });
      if (view === views[0]) await call(owner, 'setDefaultView', { lensId, viewId });
    }
    for (const milestone of milestones?.(Date.now()) ?? [])
      await call(owner, 'setMilestone', { lensId, milestoneId: newId(), ...milestone });
    for (const grant of grants) await call(owner, 'grantAccess', { lensId, ...grant });
    if (favourite) await call(owner, 'setFavourite', { lensId, favourite });
    await settle();
  }
}
