import type { Invoke, Payload } from '../../src/contract/calls';
import type { IssuePage } from '../../src/contract/issues';

/** The issues of some blocks, in as many answers as their values take. */
export async function loadWholePage(invoke: Invoke, payload: Payload<'loadIssues'>): Promise<IssuePage> {
  let page = await invoke('loadIssues', payload);
  while (page.next !== undefined) {
    const rest = await invoke('loadIssues', { ...payload, from: page.next });
    page = {
      issues: [...page.issues, ...rest.issues],
      refs: { ...page.refs, ...rest.refs },
      incomplete: page.incomplete ?? rest.incomplete,
      next: rest.next,
    };
  }
  return page;
}
