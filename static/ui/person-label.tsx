import PersonIcon from '@atlaskit/icon/core/person';
import type { ReactElement } from 'react';
import type { Ref } from '../../src/contract/issues';
import type { Person } from '../../src/contract/lenses';
import styles from './person-label.module.css';
import { Picture } from './picture';

/** An avatar and a name, or "Unassigned". Plain elements, as a grid draws dozens on every scroll. */
export function PersonLabel({ person }: { person: Person | Ref | undefined }): ReactElement {
  const avatar = person && ('accountId' in person ? person.avatar : person.icon);
  return (
    <span className={styles.person} data-nobody={!person}>
      <span className={styles.avatar}>
        <Picture src={avatar} alt="" width={24} height={24} fallback={<PersonIcon label="" size="small" />} />
      </span>
      <span className={styles.name}>{person?.name ?? 'Unassigned'}</span>
    </span>
  );
}
