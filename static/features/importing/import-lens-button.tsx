import Button from '@atlaskit/button/default/button';
import UploadIcon from '@atlaskit/icon/core/upload';
import { lazy, type ReactElement, useState } from 'react';
import { Lazy } from '../../ui/lazy';

const ImportLensDialog = lazy(() => import('./import-lens-dialog'));

export function ImportLensButton({ isDisabled }: { isDisabled: boolean }): ReactElement {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button
        appearance="subtle"
        iconBefore={UploadIcon}
        isDisabled={isDisabled}
        onClick={() => setOpen(true)}
      >
        Import lens
      </Button>
      {open && (
        <Lazy onFail={close}>
          <ImportLensDialog onClose={close} />
        </Lazy>
      )}
    </>
  );
}
