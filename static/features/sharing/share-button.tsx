import Button from '@atlaskit/button/default/button';
import LinkIcon from '@atlaskit/icon/core/link';
import ShareIcon from '@atlaskit/icon/core/share';
import { memo, useState } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { copyLink } from './copy-link';
import { LazyShareDialog } from './lazy-share-dialog';

interface Props {
  lens: LensSummary;
  onChanged: () => unknown;
}

/** Someone who may not share the lens can still pass its link on. */
export const ShareButton = memo(({ lens, onChanged }: Props) => {
  const [open, setOpen] = useState(false);
  return (
    <>
      {lens.can.share ? (
        <Button iconBefore={ShareIcon} aria-haspopup="dialog" onClick={() => setOpen(true)}>
          Share
        </Button>
      ) : (
        <Button iconBefore={LinkIcon} onClick={() => void copyLink(lens.id)}>
          Copy link
        </Button>
      )}
      {open && <LazyShareDialog lens={lens} onChanged={onChanged} onClose={() => setOpen(false)} />}
    </>
  );
});
