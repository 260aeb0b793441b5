import type { Ref } from '../contract/issues';
import type { Expansion } from '../contract/outline';
import type { Dependency } from '../contract/plan-terms';
import { type AccessFacts, type AccessRow, ACCESS_COLUMNS, factsById } from './issue-access';
import { type Part, selectJoined } from './joined-read';
import { type Gate, gateParts, type GateRows, toGate } from './lens-gate';
import type { Personal } from './lens-people';
import { dependencyChangesPart, PLAN_MARK, type StoredDependency, toDependency } from './plans';
import { personKey } from './refs';
import { type Run, RUN_COLUMNS, type RunRow, toRun } from './runs';
import { type Audience, audiencePart } from './watchers';

/** More of the site's changed issues than this do not come with the head. */
const MOST_CHANGES = 2_000;

/** Short values that change whenever what they stand for does. */
export interface Marks {
  /** The log's latest entry, and the person's own. */
  seq: number | null;
  ownSeq: number | null;
  views: string;
  plan: string | null;
  /** `null` while no project is under a policy. */
  blocked: string | null;
}

/** All that is small and that opening or following a lens begins with. It takes one statement, whatever the lens holds. */
export interface Head extends Gate {
  /** From before it was read. */
  at: number;
  marks: Marks;
  run?: Run;
  personal?: Personal;
  owner?: Ref;
  audience: Audience;
  /** The site's issues whose fields, and whose access, have changed lately. Each is absent if there are too many. */
  changed?: Map<string, AccessFacts>;
  accessChanges?: Map<string, AccessFacts>;
  /** The lens's kinds and lags that have changed lately. */
  dependencyChanges: Dependency[];
}

export interface HeadRequest {
  lensId: string;
  accountId: string;
  withExpansion?: boolean;
  changedSince?: number;
  accessSince?: number;
  planSince?: number;
}

type Rows = GateRows & {
  marks: Marks;
  run: RunRow;
  personal: { favourite: number; openedAt: number | null; text?: string | null };
  owner: { body: string };
  audience: Audience;
  changed: AccessRow;
  access: AccessRow;
  dependencies: StoredDependency;
};

const MARKS = `(SELECT MAX(seq) FROM lens_changes WHERE lens_id = ?) AS seq,
  (SELECT MAX(seq) FROM lens_changes WHERE lens_id = ? AND account_id = ?) AS ownSeq,
  (SELECT CONCAT_WS(' ', COUNT(*), SUM(version), SUM(default_at)) FROM lens_views WHERE lens_id = ? AND account_id = '') AS views,
  ${PLAN_MARK} AS plan,
  (SELECT CONCAT(COUNT(*), ' ', SUM(id), ' ', SUM(since)) FROM blocked_projects) AS blocked`;

export async function readHead(request: HeadRequest): Promise<Head> {
  const { lensId, accountId, withExpansion, changedSince, accessSince, planSince } = request;
  const at = Date.now();
  const issuesSince = (column: string, since?: number): Part | undefined =>
    since === undefined
      ? undefined
      : {
          columns: ACCESS_COLUMNS,
          from: `issues WHERE ${column} >= ? LIMIT ${MOST_CHANGES + 1}`,
          params: [since],
        };
  const rows = await selectJoined<Rows>({
    ...gateParts(lensId, accountId),
    marks: { columns: MARKS, from: 'DUAL', params: [lensId, lensId, accountId, lensId, lensId] },
    run: { columns: RUN_COLUMNS, from: 'lens_runs WHERE lens_id = ?', params: [lensId] },
    personal: {
      columns: 'favourite, opened_at AS openedAt',
      text: withExpansion ? 'expansion' : undefined,
      from: 'lens_people WHERE lens_id = ? AND account_id = ?',
      params: [lensId, accountId],
    },
    owner: {
      columns: 'r.body',
      from: 'lenses l JOIN refs r ON r.ref_key = CONCAT(?, l.owner_id) WHERE l.id = ?',
      params: [personKey(''), lensId],
    },
    audience: audiencePart(lensId),
    changed: issuesSince('changed_at', changedSince),
    access: issuesSince('access_at', accessSince),
    dependencies: planSince === undefined ? undefined : dependencyChangesPart(lensId, planSince),
  });
  const [[marks], [run], [personal], [owner]] = [rows.marks, rows.run, rows.personal, rows.owner];
  return {
    ...toGate(lensId, rows),
    at,
    marks: marks ?? { seq: null, ownSeq: null, views: '', plan: null, blocked: null },
    run: run && toRun(run),
    personal: personal && {
      favourite: Boolean(personal.favourite),
      openedAt: personal.openedAt,
      expansion: personal.text ? (JSON.parse(personal.text) as Expansion) : undefined,
    },
    owner: owner && (JSON.parse(owner.body) as Ref),
    audience: rows.audience[0] ?? { pages: 0, people: 0 },
    changed: rows.changed.length > MOST_CHANGES ? undefined : factsById(rows.changed),
    accessChanges: rows.access.length > MOST_CHANGES ? undefined : factsById(rows.access),
    dependencyChanges: rows.dependencies.map(toDependency),
  };
}
