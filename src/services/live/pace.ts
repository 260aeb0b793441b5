import { RELATION_FIELDS } from '../../jira/issue-records';
import { paced } from '../../storage/statement-pace';
import { type Audience, readSiteAudience } from '../../storage/watchers';
import { optional } from '../platform/error-reports';

/** So few pages may all ask as soon as they hear of a change. */
const FEW = 8;
/** Up to this wait, the pace leaves most of the site's statements to others. Beyond it, pages take all that they may. */
const TOLERABLE_SECONDS = 12;
/** Of up to four statements each, which is under half of the site's 150. */
const MOST_ASKS_PER_SECOND = 17;
const LONGEST_SECONDS = 120;

/** A page that shows links costs this much more: it fetches a new issue's, and its timeline reads the plan again. */
const LINKS_COST = 1.6;

/** How often a page with these fields may ask while changes go on; 0 if whenever it hears of one. */
export function paceFor({ pages, people }: Audience, fields: readonly string[] = []): number {
  // A page that was closed or reloaded is counted for some minutes more, so a person's further pages count less.
  const askers = Math.max(people, pages / 2);
  if (askers <= FEW) return 0;
  const load = askers * (fields.some((id) => RELATION_FIELDS.includes(id)) ? LINKS_COST : 1);
  const seconds = Math.max(Math.min(askers / FEW, TOLERABLE_SECONDS), load / MOST_ASKS_PER_SECOND);
  return 1_000 * Math.min(Math.ceil(seconds), LONGEST_SECONDS);
}

/** What a crowd leaves to each job. One sync, which brings the changes that it waits for, and three runs go at once. */
const JOB_STATEMENTS_A_SECOND = { sync: 20, other: 8 };

/** Background work goes last: while a crowd is opening or following lenses, it slows down. */
export const behindPeople = <Out>(job: 'sync' | 'other', work: () => Out): Out =>
  paced(async () => {
    const audience = await optional('audience', readSiteAudience());
    return audience && paceFor(audience) > 0 ? 1_000 / JOB_STATEMENTS_A_SECOND[job] : 0;
  }, work);

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where in each round a page asks. Turns that follow one another are spread evenly, however many there are. */
export const phaseOf = (turn: number): number => ((turn % 100_000) * GOLDEN) % 1;
