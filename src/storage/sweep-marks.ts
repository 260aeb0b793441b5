import { readValue, writeValue } from './kvs';

export type Sweep = 'changed' | 'secured' | 'fields' | 'refs' | 'policies' | 'personal-data' | 'project-back';

export const sweepKey = (sweep: Sweep): string => `swept:${sweep}`;

/** When a periodic job last did its work. */
export const readSweptAt = (sweep: Sweep): Promise<number | undefined> => readValue<number>(sweepKey(sweep));

export const writeSweptAt = (sweep: Sweep, at: number): Promise<void> => writeValue(sweepKey(sweep), at);

/** The projects that the app could browse at the last daily look, and those that it once could. */
export interface KnownProjects {
  live: string[];
  gone: string[];
}

const PROJECTS_KEY = 'known-projects';
const GONE_KEPT = 5_000;

export const readKnownProjects = async (): Promise<KnownProjects> =>
  (await readValue<KnownProjects>(PROJECTS_KEY)) ?? { live: [], gone: [] };

export const writeKnownProjects = ({ live, gone }: KnownProjects): Promise<void> =>
  writeValue(PROJECTS_KEY, { live, gone: gone.slice(-GONE_KEPT) });
