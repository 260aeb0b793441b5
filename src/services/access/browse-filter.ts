import type { Notice } from '../../contract/notices';
import { MINUTE } from '../../contract/time';
import { together } from '../../core/batching/batches';
import { JiraError } from '../../jira/jira-error';
import { type Decision, HONOURED_MS, readDecisions } from '../../storage/browse-decisions';
import {
  type AccessFacts,
  isPlain,
  isTombstone,
  readAccessChangedSince,
  readAccessFacts,
} from '../../storage/issue-access';
import { readSettings } from '../../storage/settings';
import { askJira, Verdicts } from './browse-check';

export const FRESH_MS = 15 * MINUTE;
/** Up to here, looking the ids up is cheaper than a site-wide scan can turn out to be. */
const FEW_IDS = 200;

export interface Visibility {
  visible: Set<string>;
  /** Hidden only because Jira could not be asked. */
  unverified: Set<string>;
  /** Hidden by a data security policy, each with its project if that is known. */
  blocked: Map<string, string | null>;
  /** Why Jira could not be asked. */
  failure?: JiraError;
  notices: Notice[];
  /** When Jira gave the verdict on an issue that was asked about. */
  decidedAt: (issueId: string) => number | undefined;
}

export interface Asking {
  /** Of some issues, read just now. */
  facts?: ReadonlyMap<string, AccessFacts>;
  /** The caller keeps the verdicts, so those on a few issues are neither looked up nor stored. */
  unsaved?: boolean;
}

async function factsOf(ids: readonly string[], known: Asking['facts']): Promise<Map<string, AccessFacts>> {
  const facts = await readAccessFacts(ids.filter((id) => !known?.has(id)));
  for (const id of ids) {
    const held = known?.get(id);
    if (held) facts.set(id, held);
  }
  return facts;
}

/** Whether a decision is later than `oldest` and nothing that it rests on has changed since. */
function holds(
  decision: Decision | undefined,
  facts: AccessFacts | undefined,
  oldest: number,
): decision is Decision {
  if (!decision || decision.at <= oldest) return false;
  if (!facts) return true;
  if (isTombstone(facts) || facts.accessAt >= decision.at) return false;
  return isPlain(facts) || decision.verdict !== 'allowed';
}

/** The admin's availability setting never covers a known denial, a secured issue or one that Lens knows nothing of. */
const mayAssume = (old: Decision | undefined, facts: AccessFacts | undefined): boolean =>
  old?.verdict !== 'denied' && isPlain(facts);

const ASSUMED: Notice = {
  code: 'ACCESS_ASSUMED',
  message:
    'Jira is not answering. As your admin has chosen, you see issues that Lens could not check your access to.',
};

const STALE: Notice = {
  code: 'ACCESS_STALE',
  message: 'Jira is not answering, so you see the issues that it showed you within the last 30 minutes.',
};

const PENDING: Notice = {
  code: 'ACCESS_PENDING',
  message: 'Still checking with Jira which issues you may see.',
};

const unverifiedNotice = (failure: JiraError): Notice => ({
  code: 'ACCESS_UNVERIFIED',
  message: `Issues are hidden until Jira confirms that you may see them. ${failure.message}`,
});

/** Which of `issueIds` Jira shows to this person. Everything about an issue reaches people only through here. */
export async function filterVisible(
  accountId: string,
  issueIds: readonly string[],
  asking: Asking = {},
): Promise<Visibility> {
  const result: Visibility = {
    visible: new Set(),
    unverified: new Set(),
    blocked: new Map(),
    notices: [],
    decidedAt: () => undefined,
  };
  if (issueIds.length === 0) return result;
  const now = Date.now();
  const few = issueIds.length <= FEW_IDS;
  const stored = !(few && asking.unsaved);
  const [{ decisions, recheckedAt }, changes] = await together([
    stored ? readDecisions(accountId, issueIds) : { decisions: new Map<number, Decision>(), recheckedAt: 0 },
    // This spares a large lens a read of every issue.
    few ? factsOf(issueIds, asking.facts) : readAccessChangedSince(now - HONOURED_MS - MINUTE),
  ]);
  const verdicts = new Verdicts(accountId, now);
  result.decidedAt = (id) => (verdicts.byIssue.has(id) ? now : decisions.get(Number(id))?.at);
  const oldest = Math.max(now - FRESH_MS, recheckedAt);
  const undecided = issueIds.filter((id) => {
    const decision = decisions.get(Number(id));
    if (!holds(decision, changes.get(id), oldest)) return true;
    if (decision.verdict !== 'denied') result.visible.add(id);
    return false;
  });
  if (undecided.length === 0) return result;

  const facts = few ? changes : await readAccessFacts(undecided);
  for (const [id, { state, projectId }] of facts) if (state === 'blocked') result.blocked.set(id, projectId);
  for (const id of undecided) if (isTombstone(facts.get(id))) decisions.delete(Number(id));
  const asked = undecided.filter((id) => !isTombstone(facts.get(id)));
  const failure = await askJira(accountId, asked, facts, verdicts);
  const saved = stored && (await verdicts.save());
  const outage = failure?.failure === 'outage';

  const assuming = outage && (await readSettings()).showUnverifiedInOutage;

  let [stale, assumed] = [false, false];
  for (const id of asked) {
    const verdict = verdicts.byIssue.get(id);
    const old = decisions.get(Number(id));
    if (verdict) {
      if (verdict !== 'denied') result.visible.add(id);
    } else if (outage && holds(old, facts.get(id), Math.max(now - HONOURED_MS, recheckedAt))) {
      stale = true;
      if (old.verdict !== 'denied') result.visible.add(id);
    } else if (assuming && mayAssume(decisions.get(Number(id)), facts.get(id))) {
      assumed = true;
      result.visible.add(id);
    } else {
      result.unverified.add(id);
    }
  }

  if (stale) result.notices.push(STALE);
  if (assumed) result.notices.push(ASSUMED);
  if (result.unverified.size > 0) {
    result.failure = failure ?? new JiraError('outage');
    const progressing = !failure && saved && verdicts.byIssue.size > 0;
    result.notices.push(progressing ? PENDING : unverifiedNotice(result.failure));
  }
  return result;
}
