import { route } from '@forge/api';
import { BACKGROUND, callJira } from './request';

/** Whether a data security policy keeps the app from anything on this site. */
export async function anyContentBlocked(): Promise<boolean> {
  const answer = await callJira<{ anyContentBlocked?: boolean }>(BACKGROUND, {
    path: route`/rest/api/3/data-policy`,
  });
  return answer.anyContentBlocked === true;
}
