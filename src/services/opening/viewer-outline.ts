import { MAX_LEVELS, MAX_ROWS } from '../../contract/limits';
import type { Notice } from '../../contract/notices';
import type { OutlineRow } from '../../contract/outline';
import { together } from '../../core/batching/batches';
import { listedInResults, noResults } from '../../core/generators/results';
import { viewerRows } from '../../core/generators/viewer-rows';
import type { PlacedRow } from '../../core/tree/placed-tree';
import type { Head } from '../../storage/lens-head';
import type { LensRecord } from '../../storage/lenses';
import { readAhead } from '../../storage/outline-sources';
import type { Run } from '../../storage/runs';
import { StoredTree } from '../../storage/tree-store';
import { filterVisible, type Visibility } from '../access/browse-filter';
import type { Access } from '../access/permission-service';
import { policyNotices } from '../access/policy-notices';
import { optional } from '../platform/error-reports';
import { readResults, type StoredResults } from '../runs/results';

/** A reader helps the rows catch up with the log, but is not kept waiting for it. */
const CATCH_UP_MS = 300;

const PARTIAL: Notice = {
  code: 'PARTIAL',
  message: `This is a partial result: the generators stopped at ${MAX_ROWS.toLocaleString('en')} rows or ${MAX_LEVELS} levels. Narrow the query or limit the depth to see it whole.`,
};

/** What every viewer's outline is derived from. */
export interface Sources {
  stored: StoredTree;
  placed: PlacedRow[];
  run?: Run;
  results: StoredResults;
  /** An issue may be listed more than once. */
  issueIds: string[];
  /** Whether a policy may block some project. */
  anyBlocked: boolean;
}

export interface ViewerOutline {
  rows: OutlineRow[];
  /** Generated rows were left out at a limit. */
  partial: boolean;
  visibility: Visibility;
  run?: Run;
  /** The generators have not run since the rows last changed. */
  outdated: boolean;
  /** Of policies and limits. */
  notices: Notice[];
}

async function readWithHead(
  lens: LensRecord,
  { run }: Head,
): Promise<[StoredTree, Pick<Sources, 'run' | 'results'>]> {
  const ahead = await readAhead<StoredResults>(lens, run?.resultId ?? null);
  const results = run?.resultId ? ahead.results : noResults();
  return together([StoredTree.read(lens, ahead), results ? { run, results } : readResults(lens.id)]);
}

/** With the lens's head, this takes one statement unless the lens is large. */
export async function readSources(lens: LensRecord, head?: Head): Promise<Sources> {
  const [stored, { run, results }] = await (head
    ? readWithHead(lens, head)
    : together([StoredTree.read(lens), readResults(lens.id)]));
  const placed = stored.tree.descendants(null);
  const issueIds = listedInResults(results);
  for (const { content } of placed) if (content.kind === 'issue') issueIds.push(content.issueId);
  return { stored, placed, run, results, issueIds, anyBlocked: head?.marks.blocked !== null };
}

export async function deriveOutline(
  { accountId }: Access,
  { stored, placed, run, results, anyBlocked }: Sources,
  visibility: Visibility,
): Promise<ViewerOutline> {
  const policy = await policyNotices(accountId, {
    placed: anyBlocked ? placed : [],
    blocked: visibility.blocked,
    lostProjectIds: (anyBlocked && results.lostProjectIds) || [],
  });
  const outdated =
    (run?.treeSeq ?? 0) < stored.seq && placed.some(({ content }) => content.kind === 'generator');
  const { rows, partial } = viewerRows(stored.tree, results, { accountId, visible: visibility.visible });
  return { rows, partial, visibility, run, outdated, notices: [...policy, ...(partial ? [PARTIAL] : [])] };
}

/** The lens as this person may see it. */
export async function readOutline(
  access: Access,
  head?: Head,
): Promise<ViewerOutline & Pick<Sources, 'issueIds'>> {
  const sources = await readSources(access.lens, head);
  const { stored, issueIds } = sources;
  if (stored.behind) await optional('materialise', stored.materialise(Date.now() + CATCH_UP_MS));
  const visibility = await filterVisible(access.accountId, [...new Set(issueIds)]);
  return { ...(await deriveOutline(access, sources, visibility)), issueIds };
}
