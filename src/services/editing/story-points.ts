import { STORY_POINTS } from '../../contract/base-fields';
import type { Caller } from '../../jira/request';
import type { Writable } from '../../jira/screens';
import { standardFields } from '../caching/standard-fields';

/** A screen names its fields in the person's language, so it may not tell which holds story points. The site's list does. */
export async function withStoryPoints(caller: Caller, screen: Writable[]): Promise<Writable[]> {
  if (screen.some(({ id }) => id === STORY_POINTS) || !screen.some(({ type }) => type === 'number'))
    return screen;
  const reads = (await standardFields(caller)).find(({ id }) => id === STORY_POINTS)?.reads ?? [];
  const points = screen.find(({ jiraId }) => reads.includes(jiraId));
  return points ? [...screen, { ...points, id: STORY_POINTS }] : screen;
}
