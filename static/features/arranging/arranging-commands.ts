import type { History } from '../../../src/contract/rows';
import { type Step, stepMoves, stepRefusal } from '../../../src/core/outline/moves';
import { canMove, whyFixed } from '../../../src/core/outline/rules';
import type { TreeView } from '../../grid/use-tree-view';
import { counted } from '../../ui/counted';
import { commandOn } from '../browsing/browsing-commands';
import { type Arranging, CHANGE_NAMES, rowsInWords, submitMoves } from './row-changes';
import { type Command, type Commands, SHORTCUTS } from '../../page/commands';

/** Why a command has no rows to move or remove. */
export function whyNoneMove({ subjects: [first] }: TreeView): string {
  return first ? whyFixed(first.row) : 'Select a row first';
}

const STEP_WORDS: Record<Step, [whereTo: string, whyNot: string]> = {
  up: ['up', 'Already first at this level'],
  down: ['down', 'Already last at this level'],
  indent: ['in one level', 'No row above to go inside'],
  outdent: ['out one level', 'Already at the top level'],
};

function stepCommand(arranging: Arranging, step: Step): Command {
  const { moving } = arranging.view;
  const moves = stepMoves(moving, step);
  const [whereTo, whyNot] = STEP_WORDS[step];
  const run = (): void => submitMoves(arranging, moving, moves, whereTo);
  const why = moving.length > 0 ? (stepRefusal(moving, step) ?? whyNot) : whyNoneMove(arranging.view);
  return commandOn(moves.length > 0, run, why);
}

function removeCommand({ view, issues, submit }: Arranging, liftChildren: boolean): Command {
  const nodes = liftChildren ? view.subjects.filter(({ row }) => canMove(row)) : view.moving;
  const run = (): void => {
    const rows = rowsInWords(nodes, issues);
    const inside = liftChildren ? 0 : nodes.reduce((sum, { at, end }) => sum + end - at - 1, 0);
    submit(
      { type: 'remove', rowIds: nodes.map(({ id }) => id), liftChildren },
      {
        done: `Removed ${rows}${inside > 0 ? ` and ${counted(inside, 'row')} inside` : ''}`,
        failure: `Could not remove ${rows}`,
      },
    );
  };
  return commandOn(nodes.length > 0, run, whyNoneMove(view));
}

function historyCommand({ submit }: Arranging, history: History, type: 'undo' | 'redo'): Command {
  const verb = type === 'undo' ? 'Undid' : 'Redid';
  const change = history[type] ?? undefined;
  const command = commandOn(
    change,
    (label) => submit({ type }, { done: `${verb} the ${CHANGE_NAMES[label]}`, failure: `Could not ${type}` }),
    `Nothing to ${type}`,
  );
  return { ...command, label: change && `${SHORTCUTS[type].label} ${CHANGE_NAMES[change]}` };
}

export function arrangingCommands(arranging: Arranging, history: History): Commands {
  return {
    up: stepCommand(arranging, 'up'),
    down: stepCommand(arranging, 'down'),
    indent: stepCommand(arranging, 'indent'),
    outdent: stepCommand(arranging, 'outdent'),
    remove: removeCommand(arranging, false),
    lift: removeCommand(arranging, true),
    undo: historyCommand(arranging, history, 'undo'),
    redo: historyCommand(arranging, history, 'redo'),
  };
}
