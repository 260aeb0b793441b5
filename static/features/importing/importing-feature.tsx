import type { Feature, LensPage } from '../../page/feature';
import { ImportRowsButton } from './import-rows-button';

export function importing(page: LensPage): Feature {
  return { actions: page.canEdit && <ImportRowsButton page={page} /> };
}
