import { type ComponentType, lazy, type ReactNode, useState } from 'react';
import { Lazy } from '../../ui/lazy';
import type { ViewDialog, ViewDialogProps } from './view-dialog';

const DIALOGS = {
  filters: lazy(() => import('./filters-dialog')),
  order: lazy(() => import('./order-dialog')),
  columns: lazy(() => import('./columns-dialog')),
  rules: lazy(() => import('./rules-dialog')),
  create: lazy(async () => ({ default: (await import('./view-dialogs')).CreateViewDialog })),
  rename: lazy(async () => ({ default: (await import('./view-dialogs')).RenameViewDialog })),
  delete: lazy(async () => ({ default: (await import('./view-dialogs')).DeleteViewDialog })),
} satisfies Record<ViewDialog, ComponentType<ViewDialogProps>>;

export function useViewDialog(shared: Omit<ViewDialogProps, 'onClose'>): {
  open: (name: ViewDialog) => void;
  dialog: ReactNode;
} {
  const [name, setName] = useState<ViewDialog>();
  const Dialog = name && DIALOGS[name];
  const close = (): void => setName(undefined);
  const dialog = Dialog && (
    <Lazy onFail={close}>
      <Dialog {...shared} onClose={close} />
    </Lazy>
  );
  return { open: setName, dialog };
}
