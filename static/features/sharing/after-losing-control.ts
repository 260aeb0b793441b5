import type { LensSummary } from '../../../src/contract/lenses';
import { lensesQuery, refreshLists } from '../../forge/lens-lists';
import { queryClient } from '../../forge/query-client';
import { currentRoute, navigate } from '../../forge/routing';
import { showSuccess } from '../../ui/flags';
import { LEVEL_PHRASES } from './levels';

/** Another grant may still let the viewer in, so the server says what is left. */
export async function afterLosingControl({ id, name }: LensSummary, reload?: () => unknown): Promise<void> {
  const [, listed] = await Promise.all([
    refreshLists(),
    queryClient.fetchQuery(lensesQuery).catch(() => undefined),
  ]);
  const level = listed?.lenses.find((lens) => lens.id === id)?.level;
  if (level || !listed || listed.notices.length > 0) {
    await reload?.();
    showSuccess(
      level ? `You now have ${LEVEL_PHRASES[level]} to “${name}”` : `You no longer control “${name}”`,
    );
    return;
  }
  const route = currentRoute();
  if (route.page === 'lens' && route.lensId === id) navigate({ page: 'home' }, { replace: true });
  showSuccess(`You no longer have access to “${name}”`);
}
