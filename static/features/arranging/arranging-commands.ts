import type { ViewConfig } from '../../../src/contract/views';
import { stepsByHand, stepTarget } from '../../../src/core/dropping/gestures';
import { refused } from '../../../src/core/dropping/plan';
import { draggable, planDetach, planDrop } from '../../../src/core/dropping/plan-drop';
import { type Step, stepMoves, stepRefusal } from '../../../src/core/outline/moves';
import { canMove, whyFixed } from '../../../src/core/outline/rules';
import type { TreeView } from '../../grid/use-tree-view';
import { type Command, commandOn, type Commands } from '../../page/commands';
import { rowsInWords } from '../../page/row-words';
import { locked, whyRowsLocked } from '../../page/view-locks';
import { counted } from '../../ui/counted';
import { type Arranging, dropCommand, submitMoves } from './row-changes';

/** Why a command has no rows to move or remove. */
export function whyNoneMove({ subjects: [first] }: TreeView): string {
  return first ? whyFixed(first.row) : 'Select a row first';
}

const allGenerated = ({ subjects }: TreeView): boolean => subjects.every(({ row }) => row.generated);

const STEP_WORDS: Record<Step, [whereTo: string, whyNot: string]> = {
  up: ['up', 'Already first at this level'],
  down: ['down', 'Already last at this level'],
  indent: ['in one level', 'No row above to go inside'],
  outdent: ['out one level', 'Already at the top level'],
};

/** A step as the drop that it stands for. */
function dropStepCommand(arranging: Arranging, step: Step): Command {
  const { view, scene } = arranging;
  const nodes = draggable(view.subjects);
  return dropCommand(arranging, nodes, () => {
    const target = stepTarget(nodes, step);
    if (!target) return { plan: refused(nodes.length > 0 ? STEP_WORDS[step][1] : whyNoneMove(view)) };
    return { drop: { nodes, target }, plan: planDrop(scene, { nodes, target }) };
  });
}

function stepCommand(arranging: Arranging, step: Step): Command {
  const { moving } = arranging.view;
  if (!stepsByHand(arranging.scene, moving, step)) return dropStepCommand(arranging, step);
  const moves = stepMoves(moving, step);
  const [whereTo, whyNot] = STEP_WORDS[step];
  const run = (): void => submitMoves(arranging, moving, moves, whereTo);
  const why = stepRefusal(moving, step) ?? whyNot;
  // Hand-placed rows keep the four steps in their menu, greyed or not.
  return { ...commandOn(moves.length > 0, run, why), inMenu: true };
}

function removeCommand({ view, issues, submit }: Arranging, liftChildren: boolean): Command {
  const nodes = liftChildren ? view.subjects.filter(({ row }) => canMove(row)) : view.moving;
  const run = (): void => {
    const rows = rowsInWords(nodes, issues);
    const inside = liftChildren ? 0 : nodes.reduce((sum, { at, end }) => sum + end - at - 1, 0);
    void submit(
      { type: 'remove', rowIds: nodes.map(({ id }) => id), liftChildren },
      {
        done: `Removed ${rows}${inside > 0 ? ` and ${counted(inside, 'row')} inside` : ''}`,
        failure: `Could not remove ${rows}`,
      },
    );
  };
  const command = commandOn(nodes.length > 0, run, whyNoneMove(view));
  if (liftChildren)
    return view.subjects.some(({ children }) => children.length > 0)
      ? command
      : { ...command, inMenu: false };
  return command;
}

function detachCommand(arranging: Arranging): Command {
  const { view, scene } = arranging;
  const command = dropCommand(arranging, view.subjects, () => ({ plan: planDetach(scene, view.subjects) }));
  // One greyed item says why the rows stay as they are.
  return command.enabled
    ? { ...command, label: 'Clear parent or remove link' }
    : { ...command, inMenu: 'explained' };
}

export function arrangingCommands(arranging: Arranging, config: ViewConfig): Commands {
  return {
    up: stepCommand(arranging, 'up'),
    down: stepCommand(arranging, 'down'),
    indent: stepCommand(arranging, 'indent'),
    outdent: stepCommand(arranging, 'outdent'),
    ...locked(whyRowsLocked(config), {
      remove: removeCommand(arranging, false),
      lift: removeCommand(arranging, true),
    }),
    ...(allGenerated(arranging.view) && { remove: detachCommand(arranging) }),
  };
}
