import IconButton from '@atlaskit/button/icon/button';
import CrossIcon from '@atlaskit/icon/core/cross';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Level } from '../../../src/contract/lenses';
import type { Grant } from '../../../src/contract/sharing';
import { context } from '../../forge/bridge';
import { showError } from '../../ui/flags';
import { FormDialog } from '../../ui/form-dialog';
import { GranteeLabel } from './grantee-label';
import { granteeInWords } from './grantees';
import { LevelMenu } from './level-menu';
import { LEVEL_NAMES } from './levels';
import styles from './sharing.module.css';

interface Props {
  grant: Grant;
  canGrant: boolean;
  /** No level revokes. It resolves once the list is current. */
  onChange: (level: Level | undefined) => Promise<void>;
}

export function GrantRow({ grant, canGrant, onChange }: Props): ReactElement {
  const { grantee, level, givesOwnControl } = grant;
  const [confirming, setConfirming] = useState<{ level?: Level }>();
  const { mutate, isPending, variables } = useMutation({
    mutationFn: onChange,
    onError: (error) => showError(error, `Could not change the access of ${granteeInWords(grantee)}`),
  });
  const change = (to?: Level): void => {
    if (givesOwnControl) setConfirming({ level: to });
    else mutate(to);
  };
  const isViewer = grantee.type === 'user' && grantee.id === context().accountId;

  return (
    <li className={styles.grant} aria-busy={isPending}>
      <GranteeLabel grantee={grantee} note={isViewer ? 'You' : undefined} />
      {canGrant ? (
        <LevelMenu
          label={`Level of ${grantee.name}`}
          appearance="subtle"
          level={(isPending && variables) || level}
          onPick={change}
        />
      ) : (
        <span>{LEVEL_NAMES[level]}</span>
      )}
      <IconButton
        appearance="subtle"
        icon={CrossIcon}
        label={`Remove ${grantee.name}`}
        isLoading={isPending}
        onClick={() => change()}
      />
      {confirming && (
        <FormDialog
          title="Give up your control?"
          appearance="warning"
          submitLabel="Give up control"
          onSubmit={() => onChange(confirming.level).then(() => setConfirming(undefined))}
          onClose={() => setConfirming(undefined)}
        >
          <p>
            You control this lens only through {isViewer ? 'this grant' : granteeInWords(grantee)}. After this
            change you cannot share or delete it
            {confirming.level ? '' : ', and you may not be able to open it'}. Only its owner or someone else
            with control can undo that.
          </p>
        </FormDialog>
      )}
    </li>
  );
}
