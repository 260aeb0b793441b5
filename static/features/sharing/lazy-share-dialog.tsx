import { lazy, type ReactElement } from 'react';
import { Lazy } from '../../ui/lazy';
import type { ShareDialogProps } from './share-dialog';

const ShareDialog = lazy(() => import('./share-dialog'));

export function LazyShareDialog(props: ShareDialogProps): ReactElement {
  return (
    <Lazy onFail={props.onClose}>
      <ShareDialog {...props} />
    </Lazy>
  );
}
