import { useEffect } from 'react';
import { LensError } from '../../src/contract/errors';
import type { Command } from '../page/commands';
import { showError } from '../ui/flags';
import { useStore } from './store';
import { editsBack, type IssueEdits, type RecentEdit } from './issue-edits';

const NOT_HERE =
  'Many issues were changed last, and only that dialog could undo it. Undo again for the change before';

/** The undo of the latest edit in Jira, for as long as no change to rows has come after it. */
export function useEditUndo(
  edits: IssueEdits,
  isArranging: boolean,
  announce: (text: string) => void,
): Command | undefined {
  const recent = useStore(edits.recent);
  useEffect(() => {
    if (isArranging && edits.recent.get().length > 0) edits.recent.set([]);
  }, [edits, isArranging]);

  const revert = async ({ what, field, outcomes }: RecentEdit): Promise<void> => {
    announce(`Undoing the edit of ${what}`);
    const back = editsBack(await outcomes);
    const [{ refusal } = {}] = back.length > 0 ? await edits.save({ field, edits: back }) : [];
    announce(refusal ? '' : `Undid the edit of ${what}`);
    if (refusal) showError(new LensError(refusal.code, refusal.error), `Could not undo the edit of ${what}`);
  };
  const last = recent.at(-1);
  const run = (): void => {
    edits.recent.set(recent.slice(0, -1));
    if (last === 'bulk') announce(NOT_HERE);
    else if (last) void revert(last);
  };
  return last && { run, enabled: true, label: 'Undo edit' };
}
