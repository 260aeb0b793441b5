import type { LoadedLens } from '../../client/lens-loader';
import type { CurrentView } from '../../client/open-view';

export interface ViewDialogProps {
  current: CurrentView;
  loaded: LoadedLens;
  onRefresh: () => Promise<void>;
  onClose: () => void;
}

export type ViewDialog = 'filters' | 'order' | 'columns' | 'rules' | 'create' | 'rename' | 'delete';
