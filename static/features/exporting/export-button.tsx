import IconButton from '@atlaskit/button/icon/button';
import DownloadIcon from '@atlaskit/icon/core/download';
import { type ComponentProps, lazy, type ReactElement, useState } from 'react';
import { Lazy } from '../../ui/lazy';

const ExportDialog = lazy(() => import('./export-dialog'));

export function ExportButton(props: Omit<ComponentProps<typeof ExportDialog>, 'onClose'>): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <IconButton
        appearance="subtle"
        icon={DownloadIcon}
        label="Export"
        isTooltipDisabled={false}
        onClick={() => setOpen(true)}
      />
      {open && (
        <Lazy onFail={close}>
          <ExportDialog {...props} onClose={close} />
        </Lazy>
      )}
    </>
  );
}
