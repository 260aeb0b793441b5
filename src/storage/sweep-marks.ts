import { readValue, writeValue } from './kvs';

export type Sweep = 'changed' | 'secured' | 'fields' | 'refs' | 'policies' | 'personal-data';

/** When a periodic job last did its work. */
export const readSweptAt = (sweep: Sweep): Promise<number | undefined> => readValue<number>(`swept:${sweep}`);

export const writeSweptAt = (sweep: Sweep, at: number): Promise<void> => writeValue(`swept:${sweep}`, at);
