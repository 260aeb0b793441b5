import { HOUR } from '../contract/time';
import { JiraError } from './jira-error';

/** Atlassian's default quota. It is shared by all of an app's sites, so a vendor with several sets less. */
const DEFAULT_BUDGET = 65_000;

/** Shares of the budget. Background work and one person together still leave some for everybody else. */
export const SHARES = {
  background: 0.7,
  /** A person's runs stop first, then their large fetches, so that they can still open lenses and edit. */
  ownRuns: 0.21,
  ownLargeCalls: 0.23,
  ownSmallCalls: 0.25,
};

export function hourlyBudget(): number {
  const set = Number(process.env.LENS_POINTS_PER_HOUR);
  return set > 0 ? set : DEFAULT_BUDGET;
}

/** The most issues to ask for in one call, so that a small budget is not overshot by a single page. */
export const affordable = (issues: number): number =>
  Math.min(issues, Math.max(10, Math.floor(hourlyBudget() / 100)));

export const currentHour = (): number => Math.floor(Date.now() / HOUR);
export const nextHour = (): number => (currentHour() + 1) * HOUR;

/** A call that Lens did not make. */
export class Refusal extends JiraError {
  constructor(until: number, why: string) {
    const minutes = Math.max(1, Math.ceil((until - Date.now()) / 60_000));
    super('throttled', {
      retryAt: until,
      message: `${why} Try again in ${minutes} minute${minutes === 1 ? '' : 's'}.`,
    });
  }
}

/** One person's points are used up, and everybody else goes on. */
export class ShareSpent extends Refusal {
  constructor() {
    super(nextHour(), "You have used your share of Lens's Jira allowance for this hour.");
  }
}
