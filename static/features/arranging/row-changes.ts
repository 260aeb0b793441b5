import type { Move } from '../../../src/contract/rows';
import type { Drop, Plan, Scene } from '../../../src/core/dropping/plan';
import type { OutlineNode } from '../../../src/core/outline/nodes';
import { type Command, commandOn } from '../../page/commands';
import type { LensPage } from '../../page/feature';
import { rowsInWords, targetInWords } from '../../page/row-words';
import type { Propose } from '../dropping/use-dropping';

export interface Arranging extends Pick<LensPage, 'view' | 'issues' | 'submit' | 'announce'> {
  scene: Scene;
  propose: Propose;
}

/** Makes the moves and keeps the rows selected and in sight. */
export function submitMoves(
  { view, issues, submit }: Arranging,
  nodes: readonly OutlineNode[],
  moves: Move[],
  whereTo: string,
): void {
  const rows = rowsInWords(nodes, issues);
  void submit(
    { type: 'move', moves },
    { done: `Moved ${rows} ${whereTo}`, failure: `Could not move ${rows}` },
  );
  view.show(
    nodes.map(({ id }) => id),
    { scroll: true },
  );
}

/** A drop with what it comes to. Without `drop`, the plan takes rows from under their issues. */
export interface Planned {
  plan: Plan;
  drop?: Drop;
}

export function carryOut(arranging: Arranging, { plan, drop }: Planned): void {
  if (plan.kind === 'refused') arranging.announce(plan.reason);
  if (plan.kind === 'jira') arranging.propose(plan, arranging.scene, drop);
  if (plan.kind !== 'rows' || !drop) return;
  const { nodes, target } = drop;
  const whereTo = target.side === 'end' ? 'to the end of the lens' : targetInWords(target, arranging.issues);
  submitMoves(arranging, nodes, [plan.move], whereTo);
}

/** Commands are worked out on every change of the selection, so more rows than this are planned only when one is run. */
const MOST_PLANNED_AHEAD = 200;

export function dropCommand(
  arranging: Arranging,
  nodes: readonly OutlineNode[],
  work: () => Planned,
): Command {
  const plan = nodes.length > MOST_PLANNED_AHEAD ? undefined : work().plan;
  const whyNot = plan?.kind === 'refused' ? plan.reason : undefined;
  return commandOn(whyNot === undefined, () => carryOut(arranging, work()), whyNot);
}
