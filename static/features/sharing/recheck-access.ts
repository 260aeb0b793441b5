import { invoke } from '../../forge/bridge';
import { refreshLists } from '../../forge/lens-lists';
import { showError, showSuccess } from '../../ui/flags';

export const RECHECK = 'Re-check my access';

/** Has Lens forget what Jira said about the viewer, then loads again what is on screen. */
export async function recheckAccess(reload?: () => unknown): Promise<void> {
  try {
    await invoke('recheckAccess', {});
    await Promise.all([reload?.(), refreshLists()]);
    showSuccess('Asked Jira about your access again');
  } catch (error) {
    showError(error, 'Could not re-check your access');
  }
}
