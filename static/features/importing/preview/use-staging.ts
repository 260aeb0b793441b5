import { useEffect, useState } from 'react';
import { hasCode } from '../../../../src/contract/errors';
import type { PortableRow } from '../../../../src/contract/transfer';
import { invoke } from '../../../forge/bridge';
import { type Staged, stageRows } from './stage-rows';

interface Progress extends Staged {
  rows: readonly PortableRow[] | undefined;
  checked: number;
  /** With `resumesAt`, the check goes on by itself at that time. */
  failure?: { error: unknown; resumesAt?: number };
}

export interface Staging extends Omit<Progress, 'rows'> {
  total: number;
  done: boolean;
  retry: () => void;
}

const NOTHING = { partIds: [], problems: [], checked: 0 };

/** Has Jira check the rows as soon as there are any, so that the preview can tell of unknown keys. */
export function useStaging(rows: readonly PortableRow[] | undefined): Staging {
  const [reached, setReached] = useState<Progress>();
  const [resumed, setResumed] = useState<Progress>();

  useEffect(() => {
    if (!rows) return undefined;
    let wanted = true;
    let timer: number | undefined;
    let last: Progress = resumed?.rows === rows ? resumed : { ...NOTHING, rows };
    const stage = async (): Promise<void> => {
      for await (const staged of stageRows(invoke, rows, last)) {
        if (!wanted) return;
        setReached((last = { ...staged, rows }));
      }
    };
    const resume = (): void => {
      setReached(last);
      setResumed({ ...last });
    };
    stage().catch((error: unknown) => {
      if (!wanted) return;
      const ms = hasCode(error, 'RATE_LIMITED') ? error.wait?.ms : undefined;
      setReached({ ...last, failure: { error, resumesAt: ms && Date.now() + ms } });
      if (ms) timer = window.setTimeout(resume, ms);
    });
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [rows, resumed]);

  const progress: Progress = reached && reached.rows === rows ? reached : { ...NOTHING, rows };
  const retry = (): void => {
    const from = { ...progress, failure: undefined };
    setReached(from);
    setResumed(from);
  };
  return { ...progress, total: rows?.length ?? 0, done: progress.checked === rows?.length, retry };
}
