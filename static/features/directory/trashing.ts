import { invoke } from '../../forge/bridge';
import { refreshLists } from '../../forge/lens-lists';
import { currentRoute, navigate } from '../../forge/routing';
import { showError, showSuccess } from '../../ui/flags';

interface NamedLens {
  id: string;
  name: string;
}

export async function restoreLens({ id, name }: NamedLens): Promise<void> {
  try {
    await invoke('restoreLens', { lensId: id });
    showSuccess(`Restored “${name}”`, {
      label: 'Open',
      onClick: () => navigate({ page: 'lens', lensId: id }),
    });
  } catch (error) {
    showError(error, 'Could not restore the lens');
  }
  await refreshLists();
}

export async function trashLens(lens: NamedLens): Promise<void> {
  try {
    await invoke('deleteLens', { lensId: lens.id });
    showSuccess(`Moved “${lens.name}” to the trash`, {
      label: 'Undo',
      onClick: () => void restoreLens(lens),
    });
    const route = currentRoute();
    if (route.page === 'lens' && route.lensId === lens.id) navigate({ page: 'home' }, { replace: true });
  } catch (error) {
    showError(error, 'Could not delete the lens');
  }
  await refreshLists();
}
