import type { Timeline } from './clock';

/** Why a function runs. */
export interface Cause {
  functionKey: string;
  moduleType: string;
  moduleKey: string;
  /** Of a call from the UI. */
  resolver?: string;
  accountId?: string;
  /** The invocation that this one descends from through queues. */
  origin?: string;
  timeline: Timeline;
}
