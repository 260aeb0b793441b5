import Lozenge from '@atlaskit/lozenge/lozenge';
import type { ReactElement } from 'react';
import type { Ref } from '../../src/contract/issues';

const APPEARANCES = { new: 'neutral', indeterminate: 'information', done: 'success' } as const;

export function StatusLozenge({ status }: { status: Ref | undefined }): ReactElement | null {
  if (!status) return null;
  return <Lozenge appearance={APPEARANCES[status.category ?? 'new']}>{status.name}</Lozenge>;
}
