import { z } from 'zod';
import { answers, inLens } from './call';
import { hashes, type OpenedLens, type PageState } from './outline';

/** What has changed for this viewer. Nothing in it depends on an issue that is hidden from them. */
export interface News
  extends
    Pick<
      OpenedLens,
      'lens' | 'openedAt' | 'changedIssueIds' | 'page' | 'run' | 'history' | 'notices' | 'plan'
    >,
    /** Absent while the outline is the same. Only blocks with issues that `page` lacks have a ticket. */
    Partial<Pick<OpenedLens, 'outline' | 'blocks'>> {
  /** `shown` is absent while it is the same. */
  following: Pick<PageState, 'cursor' | 'everyMs'> & Partial<Pick<PageState, 'shown'>>;
}

/** The cursor is of no more use, as when the views have changed or it is time to ask Jira again. */
export interface Reopen {
  reopen: true;
}

export const followingCalls = {
  /** Brings an open page up to date, at a cost that follows the change. `since` is the last answer's `openedAt`. */
  followLens: answers<News | Reopen>().to({
    ...inLens,
    since: z.number().int(),
    have: hashes,
    cursor: z.string(),
    shown: z.string(),
  }),
};
