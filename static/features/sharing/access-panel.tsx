import SectionMessage from '@atlaskit/section-message/section-message';
import { type ReactElement, useId, useRef, useState } from 'react';
import type { Level } from '../../../src/contract/lenses';
import type { NamedGrantee, Sharing } from '../../../src/contract/sharing';
import { context } from '../../forge/bridge';
import { AddGrants } from './add-grants';
import { GrantRow } from './grant-row';
import { GranteeLabel } from './grantee-label';
import { asGrantee, granteeInWords, granteeKey } from './grantees';
import { LEVEL_PHRASES } from './levels';
import { setLevel } from './sharing-calls';
import styles from './sharing.module.css';

const listFormat = new Intl.ListFormat('en');

interface Props {
  lensId: string;
  sharing: Sharing;
  canGrant: boolean;
  reload: () => Promise<void>;
}

export function AccessPanel({ lensId, sharing, canGrant, reload }: Props): ReactElement {
  const { owner, grants } = sharing;
  const headingId = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  const [done, setDone] = useState('');
  const report = (grantees: NamedGrantee[], level?: Level): void => {
    const who = listFormat.format(grantees.map(granteeInWords));
    setDone(who && (level ? `Gave ${who} ${LEVEL_PHRASES[level]}` : `Removed ${who}`));
  };

  const change = async (grantee: NamedGrantee, level?: Level): Promise<void> => {
    // A change that got no answer may have landed, so the list is read again either way.
    await setLevel(lensId, grantee, level).finally(reload);
    report([grantee], level);
    if (!level) heading.current?.focus({ preventScroll: true });
  };

  return (
    <>
      {canGrant ? (
        <AddGrants
          lensId={lensId}
          sharing={sharing}
          onAdded={(added, level) => reload().then(() => report(added, level))}
        />
      ) : (
        <SectionMessage appearance="warning">
          This site’s Lens subscription is not active, so access can be removed but not given or changed.
        </SectionMessage>
      )}
      <div className={styles.listHeader}>
        <h2 id={headingId} ref={heading} tabIndex={-1}>
          Who has access
        </h2>
        <span role="status">{done}</span>
      </div>
      <ul aria-labelledby={headingId} className={styles.list}>
        <li className={styles.grant}>
          <GranteeLabel
            grantee={asGrantee(owner)}
            note={owner.accountId === context().accountId ? 'You' : undefined}
          />
          <span className={styles.owner}>Owner</span>
        </li>
        {grants.map((grant) => (
          <GrantRow
            key={granteeKey(grant.grantee)}
            grant={grant}
            canGrant={canGrant}
            onChange={(level) => change(grant.grantee, level)}
          />
        ))}
      </ul>
      <p className={styles.note}>
        {grants.length === 0
          ? 'This lens is private: only its owner can open it.'
          : 'Someone who matches several of these gets the highest level.'}
      </p>
    </>
  );
}
