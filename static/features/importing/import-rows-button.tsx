import IconButton from '@atlaskit/button/icon/button';
import UploadIcon from '@atlaskit/icon/core/upload';
import { lazy, type ReactElement, useState } from 'react';
import type { Place } from '../../../src/contract/rows';
import { placeAt, type Target } from '../../../src/core/outline/targets';
import type { LensPage } from '../../page/feature';
import { targetInWords } from '../../page/row-words';
import { Lazy } from '../../ui/lazy';

const ImportRowsDialog = lazy(() => import('./import-rows-dialog'));

/** Rows go inside a selected folder, or else last. */
export function ImportRowsButton({ page: { client, view, issues } }: { page: LensPage }): ReactElement {
  const [request, setRequest] = useState<{ place: Place; destination: string }>();
  const close = (): void => setRequest(undefined);
  const open = (): void => {
    const node = view.selected.at(-1);
    const target: Target = node?.row.kind === 'folder' ? { side: 'into', node } : { side: 'end' };
    setRequest({ place: placeAt(target) ?? {}, destination: targetInWords(target, issues) });
  };
  const importParts = async (place: Place, partIds: string[]): Promise<void> => {
    await client.sync.change({ type: 'import', place, partIds });
    const folder = place.parentId ? view.outline.find(place.parentId) : undefined;
    if (folder) view.setOpen(folder, true);
  };
  return (
    <>
      <IconButton
        appearance="subtle"
        icon={UploadIcon}
        label="Import rows"
        isTooltipDisabled={false}
        onClick={open}
      />
      {request && (
        <Lazy onFail={close}>
          <ImportRowsDialog
            lensId={client.lensId}
            folderId={request.place.parentId ?? undefined}
            destination={request.destination}
            onImport={(partIds) => importParts(request.place, partIds)}
            onClose={close}
          />
        </Lazy>
      )}
    </>
  );
}
