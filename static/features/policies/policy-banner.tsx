import SectionMessageAction from '@atlaskit/section-message/message-action';
import SectionMessage from '@atlaskit/section-message/section-message';
import { lazy, type ReactElement, useState } from 'react';
import type { LensSummary } from '../../../src/contract/lenses';
import { Lazy } from '../../ui/lazy';

const DiscardDialog = lazy(() => import('./discard-dialog'));

interface Props {
  lens: Pick<LensSummary, 'id' | 'can'>;
  message: string;
  onChanged: () => unknown;
}

export function PolicyBanner({ lens, message, onChanged }: Props): ReactElement {
  const [discarding, setDiscarding] = useState(false);
  const close = (): void => setDiscarding(false);
  const discard = (
    <SectionMessageAction onClick={() => setDiscarding(true)}>Discard hidden rows</SectionMessageAction>
  );
  return (
    <>
      <SectionMessage appearance="warning" actions={lens.can.share ? discard : undefined}>
        {message}
      </SectionMessage>
      {discarding && (
        <Lazy onFail={close}>
          <DiscardDialog lensId={lens.id} onChanged={onChanged} onClose={close} />
        </Lazy>
      )}
    </>
  );
}
