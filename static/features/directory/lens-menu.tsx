import DropdownItem from '@atlaskit/dropdown-menu/dropdown-menu-item';
import DropdownItemGroup from '@atlaskit/dropdown-menu/dropdown-menu-item-group';
import MoreIcon from '@atlaskit/icon/core/show-more-horizontal';
import { lazy, type ReactElement, useState } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { IconMenu } from '../../ui/icon-menu';
import { Lazy } from '../../ui/lazy';
import { copyLink } from '../sharing/copy-link';
import { LazyShareDialog } from '../sharing/lazy-share-dialog';
import { RECHECK, recheckAccess } from '../sharing/recheck-access';
import { trashLens } from './trashing';

const EditLensDialog = lazy(() => import('./edit-lens-dialog'));
const DuplicateLensDialog = lazy(() => import('./duplicate-lens-dialog'));
const HistoryDialog = lazy(() => import('../history/history-dialog'));

interface Props {
  lens: LensSummary;
  /** Reloads the lens. Duplicating opens the copy; deleting leaves the lens's page. */
  onChanged?: () => unknown;
}

export function LensMenu({ lens, onChanged }: Props): ReactElement {
  const [dialog, setDialog] = useState<'name' | 'description' | 'duplicate' | 'share' | 'history'>();
  const close = (): void => setDialog(undefined);
  const { can } = lens;

  return (
    <>
      <IconMenu appearance="subtle" icon={MoreIcon} label={`Actions for ${lens.name}`}>
        <DropdownItemGroup>
          {can.rename && <DropdownItem onClick={() => setDialog('name')}>Rename</DropdownItem>}
          {can.rename && (
            <DropdownItem onClick={() => setDialog('description')}>Edit description</DropdownItem>
          )}
          {can.duplicate && <DropdownItem onClick={() => setDialog('duplicate')}>Duplicate</DropdownItem>}
        </DropdownItemGroup>
        <DropdownItemGroup hasSeparator={can.rename || can.duplicate}>
          {can.share && <DropdownItem onClick={() => setDialog('share')}>Share</DropdownItem>}
          {lens.level === 'control' && (
            <DropdownItem onClick={() => setDialog('history')}>History</DropdownItem>
          )}
          <DropdownItem onClick={() => void copyLink(lens.id)}>Copy link</DropdownItem>
          <DropdownItem onClick={() => void recheckAccess(onChanged)}>{RECHECK}</DropdownItem>
        </DropdownItemGroup>
        {can.delete && (
          <DropdownItemGroup hasSeparator>
            <DropdownItem onClick={() => void trashLens(lens)}>Move to trash</DropdownItem>
          </DropdownItemGroup>
        )}
      </IconMenu>
      {dialog === 'share' && <LazyShareDialog lens={lens} onChanged={onChanged} onClose={close} />}
      {dialog && dialog !== 'share' && (
        <Lazy onFail={close}>
          {dialog === 'history' ? (
            <HistoryDialog lens={lens} onChanged={onChanged} onClose={close} />
          ) : dialog === 'duplicate' ? (
            <DuplicateLensDialog lens={lens} onClose={close} />
          ) : (
            <EditLensDialog lens={lens} field={dialog} onChanged={onChanged} onClose={close} />
          )}
        </Lazy>
      )}
    </>
  );
}
