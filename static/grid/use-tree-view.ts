import { useCallback, useMemo, useState } from 'react';
import type { Expansion } from '../../src/contract/outline';
import { isTopGenerator, openTest, shownRows } from '../../src/core/outline/expansion';
import { movable } from '../../src/core/outline/moves';
import type { Outline, OutlineNode } from '../../src/core/outline/nodes';
import { carriedOver, revealing, withOpen } from '../../src/core/outline/opening';
import {
  cursorIndex,
  NO_SELECTION,
  pick,
  type PickMode,
  selectedNodes,
  selecting,
  type Selection,
  surviving,
} from '../../src/core/outline/selection';

/** Asks the grid to bring the cursor's row on screen, to give it the keyboard, or both. */
export interface Jump {
  scroll?: boolean | 'middle';
  focus?: boolean;
}

export const SCROLL_AND_FOCUS: Jump = { scroll: true, focus: true };

interface State {
  outline: Outline;
  expansion: Expansion;
  selection: Selection;
  /** Whether the generators at the top of the lens have their rows. */
  showsGenerators: boolean;
  /** Rows to uncover in the next outline, which may be the first to hold them. */
  toReveal?: readonly string[];
  /** A new object for each request. */
  jump: Jump;
}

/** How one person is looking at an outline: what is open, what is selected, and where the cursor is. */
export interface TreeView extends Omit<State, 'toReveal'> {
  shown: readonly OutlineNode[];
  /** An index into `shown`. */
  cursor: number | undefined;
  cursorNode: OutlineNode | undefined;
  selected: readonly OutlineNode[];
  /** What commands act on: the selected rows, or else the cursor's. */
  subjects: readonly OutlineNode[];
  /** The subjects that a move or a removal names. */
  moving: readonly OutlineNode[];
  isOpen: (node: OutlineNode) => boolean;
  setOpen: (node: OutlineNode, open: boolean) => void;
  openToLevel: (level: number) => void;
  setShowsGenerators: (shows: boolean) => void;
  pick: (id: string, mode: PickMode, jump?: Jump) => void;
  /** Changes the selection and leaves the cursor. */
  setSelected: (nodes: readonly OutlineNode[]) => void;
  /** Selects rows, opens what covers them, and goes to the first. */
  show: (ids: readonly string[], jump?: Jump) => void;
  requestJump: (jump: Jump) => void;
}

/** Gives the keyboard to the cursor's row, or else to the first. */
export function enterGrid({ cursorNode, shown, pick }: TreeView): void {
  const node = cursorNode ?? shown[0];
  if (node) pick(node.id, 'cursor', SCROLL_AND_FOCUS);
}

function settle(state: State, outline: Outline): State {
  const expansion = carriedOver(state.expansion, state.outline, outline);
  const toReveal = (state.toReveal ?? []).flatMap((id) => outline.find(id) ?? []);
  const selection = surviving(state.selection, state.outline, outline);
  const showsGenerators = state.showsGenerators || toReveal.some(isTopGenerator);
  return { outline, expansion: revealing(expansion, toReveal), selection, showsGenerators, jump: state.jump };
}

export function useTreeView(outline: Outline, firstExpansion: Expansion): TreeView {
  const [stored, setState] = useState<State>({
    outline,
    expansion: firstExpansion,
    selection: NO_SELECTION,
    showsGenerators: false,
    jump: {},
  });
  const state = stored.outline === outline && !stored.toReveal ? stored : settle(stored, outline);
  if (state !== stored) setState(state);

  const { expansion, selection, showsGenerators } = state;
  const shown = useMemo(() => {
    const open = shownRows(outline.nodes, expansion);
    return showsGenerators ? open : open.filter((node) => !isTopGenerator(node));
  }, [outline, expansion, showsGenerators]);
  const isOpen = useMemo(() => openTest(expansion), [expansion]);
  const selected = useMemo(() => selectedNodes(selection.ids, shown), [selection.ids, shown]);

  const openToLevel = useCallback((level: number) => {
    setState((now) => ({ ...now, expansion: { level, toggled: [] }, jump: { scroll: true } }));
  }, []);

  return useMemo(() => {
    const cursor = cursorIndex(state.selection, state.outline, shown);
    const cursorNode = cursor === undefined ? undefined : shown[cursor];
    const subjects = selected.length === 0 && cursorNode ? [cursorNode] : selected;
    const update = (change: (now: State) => Partial<State>, jump?: Jump): void =>
      setState((now) => ({ ...now, ...change(now), jump: jump ? { ...jump } : now.jump }));
    return {
      ...state,
      shown,
      cursor,
      cursorNode,
      selected,
      subjects,
      moving: movable(subjects),
      isOpen,
      setOpen: (node, open) => update((now) => ({ expansion: withOpen(now.expansion, [node], open) })),
      openToLevel,
      setShowsGenerators: (shows) => update(() => ({ showsGenerators: shows })),
      pick: (id, mode, jump) => update((now) => ({ selection: pick(now.selection, shown, id, mode) }), jump),
      setSelected: (nodes) =>
        update((now) => ({
          selection: { cursorId: now.selection.cursorId, ids: new Set(nodes.map(({ id }) => id)) },
        })),
      show: (ids, jump = SCROLL_AND_FOCUS) =>
        update(() => ({ selection: selecting(ids), toReveal: ids }), jump),
      requestJump: (jump) => update(() => ({}), jump),
    };
  }, [state, shown, selected, isOpen, openToLevel]);
}
