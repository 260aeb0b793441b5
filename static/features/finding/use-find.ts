import { type RefObject, useEffect, useMemo, useRef, useState } from 'react';
import { findPattern, findRows, nextMatch } from '../../../src/core/outline/find-rows';
import type { Issues } from '../../../src/core/outline/titles';
import type { GridModel } from '../../grid/grid-model';
import type { TreeView } from '../../grid/use-tree-view';
import { commandOn, type Commands } from '../../page/commands';
import { useLatest } from '../../ui/use-latest';

/** Going to a match opens the rows above it, so that waits until the person stops typing. */
const GO_AFTER_MS = 250;

export interface Find {
  input: RefObject<HTMLInputElement>;
  query: string;
  setQuery: (query: string) => void;
  count: number;
  /** Which match the cursor is on, from 1; 0 if it is on none. */
  position: number;
  go: (direction: 1 | -1) => void;
  found: GridModel['found'];
  commands: Commands;
}

export function useFind(view: TreeView, issues: Issues): Find {
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const { outline, cursorNode } = view;
  const pattern = useMemo(() => findPattern(query), [query]);
  const matches = useMemo(
    () => (pattern ? findRows(outline.nodes, issues, pattern) : []),
    [outline, issues, pattern],
  );
  const position = cursorNode ? matches.indexOf(cursorNode) + 1 : 0;
  const currentId = position > 0 ? cursorNode?.id : undefined;

  const timer = useRef<ReturnType<typeof setTimeout>>();
  const goFrom = (from: typeof cursorNode, direction: 1 | -1): void => {
    clearTimeout(timer.current);
    const match = nextMatch(matches, from, direction);
    if (match) view.show([match.id], { scroll: true });
  };
  const goToFirst = useLatest(() => {
    if (position === 0) goFrom(undefined, 1);
    else view.requestJump({ scroll: true });
  });
  useEffect(() => {
    if (pattern) timer.current = setTimeout(() => goToFirst.current(), GO_AFTER_MS);
    return () => clearTimeout(timer.current);
  }, [pattern, goToFirst]);

  const go = (direction: 1 | -1): void => goFrom(cursorNode, direction);
  return {
    input,
    query,
    setQuery,
    count: matches.length,
    position,
    go,
    found: useMemo(() => ({ pattern, currentId }), [pattern, currentId]),
    commands: {
      find: commandOn(outline.nodes.length > 0, () => {
        input.current?.focus();
        input.current?.select();
      }),
      nextMatch: commandOn(matches.length > 0, () => go(1)),
      previousMatch: commandOn(matches.length > 0, () => go(-1)),
    },
  };
}
