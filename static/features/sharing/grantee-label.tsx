import BriefcaseIcon from '@atlaskit/icon/core/briefcase';
import GlobeIcon from '@atlaskit/icon/core/globe';
import GroupIcon from '@atlaskit/icon/core/people-group';
import PersonIcon from '@atlaskit/icon/core/person';
import type { ReactElement } from 'react';
import type { NamedGrantee } from '../../../src/contract/sharing';
import { Picture } from '../../ui/picture';
import styles from './grantee-label.module.css';

const KINDS = {
  user: { Icon: PersonIcon, kind: undefined },
  group: { Icon: GroupIcon, kind: 'Group' },
  role: { Icon: BriefcaseIcon, kind: 'Project role' },
  everyone: { Icon: GlobeIcon, kind: 'Anyone who can use Jira here' },
};

interface Props {
  grantee: NamedGrantee;
  note?: string;
  /** One line with a small picture, to fit inside a field. */
  isCompact?: boolean;
}

export function GranteeLabel({ grantee, note, isCompact = false }: Props): ReactElement {
  const { Icon, kind } = KINDS[grantee.type];
  const detail = [kind, note].filter(Boolean).join(' · ');
  const icon = <Icon label="" size={isCompact ? 'small' : 'medium'} />;
  return (
    <span className={styles.grantee} data-compact={isCompact}>
      <span className={styles.picture} data-type={grantee.type}>
        <Picture src={grantee.avatar} alt="" fallback={icon} />
      </span>
      <span className={styles.text}>
        <span title={grantee.name}>{grantee.name}</span>{' '}
        {detail && !isCompact && <span className={styles.detail}>{detail}</span>}
      </span>
    </span>
  );
}
