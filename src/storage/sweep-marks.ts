import { readValue, writeValue } from './kvs';

export type Sweep = 'changed' | 'secured' | 'fields' | 'refs' | 'policies' | 'personal-data' | 'project-back';

export const sweepKey = (sweep: Sweep): string => `swept:${sweep}`;

/** When a periodic job last did its work. */
export const readSweptAt = (sweep: Sweep): Promise<number | undefined> => readValue<number>(sweepKey(sweep));

export const writeSweptAt = (sweep: Sweep, at: number): Promise<void> => writeValue(sweepKey(sweep), at);
