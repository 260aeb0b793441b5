import { useEffect, useMemo } from 'react';
import { flushSync } from 'react-dom';
import type { Bar } from '../../../../src/core/schedule/days';
import type { BarsOfIssues } from '../layout/scene';
import { barsHeld, type Grip, shiftedAll } from './drafts';
import type { Bench } from './workbench';

const SAVE_AFTER_MS = 700;
const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta'];

const mayGoOn = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  MODIFIERS.includes(key) || (['ArrowLeft', 'ArrowRight'].includes(key) && (ctrlKey || metaKey || altKey));

/** Moves the selected bars by a working day. It gives how many there are, and where one of them now is. */
export type Nudge = (grip: Grip, by: 1 | -1) => { count: number; bar?: Bar };

function nudging(bench: Bench): { nudge: Nudge; finish: () => void; interrupt: (event: Event) => void } {
  let pending: BarsOfIssues | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const finish = (): void => {
    clearTimeout(timer);
    if (pending) bench.current.save(pending);
    pending = undefined;
  };
  const interrupt = (event: Event): void => {
    const key = event instanceof KeyboardEvent ? event : undefined;
    if (!pending || (key && mayGoOn(key))) return;
    if (key?.key === 'Escape') pending = new Map();
    if (key?.key === 'Escape' || key?.key === 'Enter') key.stopPropagation();
    // The key may be for undo, which must already know of this change.
    flushSync(finish);
  };
  const nudge: Nudge = (grip, by) => {
    const { scene, view, setDraft } = bench.current;
    if (!scene.planned) return { count: 0 };
    const held = barsHeld(scene.planned, view.outline.nodes, view.subjects, grip === 'whole');
    for (const [id, bar] of pending ?? []) if (held.has(id)) held.set(id, bar);
    const moved = shiftedAll(scene.planned.plan.calendar, held, grip, by);
    pending = new Map([...(pending ?? []), ...moved]);
    setDraft(pending);
    clearTimeout(timer);
    timer = setTimeout(finish, SAVE_AFTER_MS);
    return {
      count: moved.size,
      bar: moved.get(view.cursorNode?.row.issueId ?? '') ?? moved.values().next().value,
    };
  };
  return { nudge, finish, interrupt };
}

/** Presses in a row make one change in Jira: it is sent after a pause, or as soon as the person does anything else. */
export function useNudge(bench: Bench): Nudge {
  const { nudge, finish, interrupt } = useMemo(() => nudging(bench), [bench]);
  useEffect(() => {
    const listening = new AbortController();
    for (const name of ['keydown', 'mousedown'])
      addEventListener(name, interrupt, { signal: listening.signal, capture: true });
    return () => {
      listening.abort();
      finish();
    };
  }, [finish, interrupt]);
  return nudge;
}
