import Button from '@atlaskit/button/default/button';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { RECHECK, recheckAccess } from './recheck-access';

interface Props {
  onReload?: () => unknown;
  spacing?: 'compact';
}

export function RecheckButton({ onReload, spacing }: Props): ReactElement {
  const { mutate, isPending } = useMutation({ mutationFn: () => recheckAccess(onReload) });
  return (
    <Button spacing={spacing} isLoading={isPending} onClick={() => mutate()}>
      {RECHECK}
    </Button>
  );
}
