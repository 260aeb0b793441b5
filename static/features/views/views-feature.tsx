import type { Feature, LensPage } from '../../page/feature';
import { ViewBanners } from './view-banners';
import { ViewBar } from './view-bar';
import { ViewSettings } from './view-settings';

export function views({ client, current, loaded, view }: LensPage): Feature {
  return {
    viewBar: <ViewBar current={current} loaded={loaded} onRefresh={client.sync.refresh} />,
    settings: <ViewSettings current={current} loaded={loaded} onRefresh={client.sync.refresh} />,
    banners: <ViewBanners current={current} loaded={loaded} view={view} />,
  };
}
