import { ARRAYS } from './arrays';
import { DATES } from './dates';
import { DURATIONS } from './durations';
import type { Entry } from './entry';
import { ITEMS } from './items';
import { LOGIC } from './logic';
import { NUMERIC } from './numeric';
import { STATISTICS } from './statistics';
import { TEXTS } from './texts';

/** Every function, by subject. The compiler, the editor's help and the reference in the docs all read this. */
export const SUBJECTS: Record<string, Entry[]> = {
  Conditions: LOGIC,
  Numbers: NUMERIC,
  Statistics: STATISTICS,
  Text: TEXTS,
  Arrays: ARRAYS,
  Dates: DATES,
  Durations: DURATIONS,
  'Items and people': ITEMS,
};

export const FUNCTIONS: ReadonlyMap<string, Entry> = new Map(
  Object.values(SUBJECTS).flatMap((entries) => entries.map((one) => [one.name, one] as const)),
);
