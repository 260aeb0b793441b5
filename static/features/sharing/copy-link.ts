import { LensError } from '../../../src/contract/errors';
import { routeUrl } from '../../forge/routing';
import { viewRoute } from '../../forge/view-address';
import { showError, showSuccess } from '../../ui/flags';

export async function copyLink(lensId: string, viewId?: string, rowId?: string): Promise<void> {
  const url = routeUrl(viewRoute(lensId, viewId, rowId));
  try {
    await navigator.clipboard.writeText(url);
    showSuccess('Link copied. It opens only for people with access.');
  } catch {
    const message = `Your browser kept Lens from the clipboard. Copy the link from here: ${url}`;
    showError(new LensError('FORBIDDEN', message), 'Could not copy the link');
  }
}
