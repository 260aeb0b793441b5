import { useMemo, useState } from 'react';
import type { Created } from '../../../../src/contract/creating';
import { LensError } from '../../../../src/contract/errors';
import { invoke } from '../../../forge/bridge';
import { counted } from '../../../ui/counted';
import { useIsMounted } from '../../../ui/use-is-mounted';
import type { FileRow } from '../tree/file-tree';
import { createRows, keyOf, type Kind, type Outcomes } from './create-rows';
import { FOLDER, type Level, useLevelKinds } from './use-level-kinds';

/** Each takes Jira up to a second, and none can be undone. */
export const MOST_CREATED = 1_000;
const NONE: Outcomes = new Map();

export interface Creating {
  /** Whether any row lacks a key. */
  isPossible: boolean;
  isOn: boolean;
  setOn: (on: boolean) => void;
  levels: Level[];
  outcomes: Outcomes;
  /** How many rows have become issues, and how many are still to. */
  made: number;
  left: number;
  isReady: boolean;
  isRunning: boolean;
  /** Gives the rows with their new keys. Throws if any could not be created. */
  run: () => Promise<{ rows: FileRow[]; notes: string[] }>;
}

function notesOn(outcomes: Outcomes): string[] {
  const noted = (note: Created['note']): string[] =>
    [...outcomes.values()].flatMap((one) => ('key' in one && one.note === note ? one.key : []));
  const [earlier, orphans] = [noted('earlier'), noted('parent-refused')];
  return [
    earlier.length > 0 && `${counted(earlier.length, 'issue')} came from an earlier try`,
    orphans.length > 0 &&
      `Jira refused the parent of ${counted(orphans.length, 'issue')}, such as ${orphans[0]}`,
  ].flatMap((note) => note || []);
}

export function useCreating(lensId: string, folderId: string | undefined, rows: FileRow[]): Creating {
  const [isOn, setOn] = useState(false);
  const [isRunning, setRunning] = useState(false);
  const [reached, setReached] = useState<{ rows: FileRow[]; outcomes: Outcomes }>();
  const isMounted = useIsMounted();
  const outcomes = reached?.rows === rows ? reached.outcomes : NONE;
  const keyless = useMemo(() => rows.filter(({ key }) => !key), [rows]);
  const depths = useMemo(
    () => [...new Set(keyless.map(({ depth }) => depth))].sort((a, b) => a - b),
    [keyless],
  );
  const levels = useLevelKinds(lensId, isOn ? depths : []);
  const wanted = new Set(levels.flatMap(({ depth, type }) => (type === FOLDER ? [] : depth)));
  const left = keyless.filter((row) => wanted.has(row.depth) && !keyOf(outcomes.get(row))).length;

  async function run(): ReturnType<Creating['run']> {
    if (left === 0 && ![...outcomes.values()].some(keyOf)) return { rows, notes: [] };
    const kinds: (Kind | undefined)[] = [];
    for (const { depth, kind } of levels) kinds[depth] = kind;
    let last = outcomes;
    setRunning(true);
    try {
      for await (last of createRows(invoke, { lensId, folderId, rows, kinds }, outcomes)) {
        if (!isMounted.current)
          throw new LensError(
            'CONFLICT',
            'The import was stopped. Its new issues stay in Jira, and importing the file again today goes on from them.',
          );
        setReached({ rows, outcomes: last });
      }
    } finally {
      setRunning(false);
    }
    const failed = left > 0 ? [...last.values()].filter((outcome) => !keyOf(outcome)).length : 0;
    if (failed > 0)
      throw new LensError(
        'INVALID',
        `${counted(failed, 'issue')} could not be created. Try again, or clear “Create Jira issues” to import those rows as folders.`,
      );
    return {
      rows: rows.map((row) => ({ ...row, key: row.key ?? keyOf(last.get(row)) })),
      notes: notesOn(last),
    };
  }

  return {
    isPossible: keyless.length > 0,
    isOn,
    setOn,
    levels,
    outcomes,
    made: [...outcomes.values()].filter(keyOf).length,
    left,
    isReady: left <= MOST_CREATED && levels.every(({ isReady }) => isReady),
    isRunning,
    run,
  };
}
