import SectionMessageAction from '@atlaskit/section-message/message-action';
import SectionMessage from '@atlaskit/section-message/section-message';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Person } from '../../../src/contract/lenses';
import type { PersonCheck } from '../../../src/contract/sharing';
import { errorMessage } from '../../client/error-message';
import { invoke } from '../../forge/bridge';
import { Loading } from '../../ui/loading';
import { granteeInWords } from './grantees';
import { LEVEL_PHRASES } from './levels';
import { PersonPicker } from './person-picker';
import { searchIn, sharingKey } from './sharing-calls';
import styles from './sharing.module.css';

function reason({ through, incomplete }: PersonCheck): string {
  if (through === 'owner') return 'They own this lens.';
  if (through?.type === 'user') return 'This lens is shared with them by name.';
  if (through) return `This lens is shared with ${granteeInWords(through)}, which includes them.`;
  return `This lens is not shared with them${incomplete ? ' by name' : ', nor with any of their groups or roles'}.`;
}

function Verdict({ lensId, person }: { lensId: string; person: Person }): ReactElement {
  const { accountId, name } = person;
  const { data, error, refetch } = useQuery({
    queryKey: [...sharingKey(lensId), 'check', accountId],
    queryFn: () => invoke('checkPerson', { lensId, accountId }),
    gcTime: 0,
  });
  const again = <SectionMessageAction onClick={() => void refetch()}>Check again</SectionMessageAction>;
  if (error) {
    return (
      <SectionMessage appearance="error" actions={again}>
        Could not check {name}. {errorMessage(error)}
      </SectionMessage>
    );
  }
  if (!data) return <Loading label={`Checking ${name}`} />;

  const { level, incomplete } = data;
  const none = incomplete ? 'no confirmed access' : 'no access';
  const certain = level ? 'success' : 'information';
  return (
    <SectionMessage
      appearance={incomplete ? 'warning' : certain}
      title={`${name} has ${level ? LEVEL_PHRASES[level] : none}`}
      actions={incomplete ? again : undefined}
    >
      <p>
        {reason(data)} {level && 'In it they see only the issues that Jira shows them.'}
      </p>
      {incomplete && <p>Jira could not confirm their groups and roles, so their level may be higher.</p>}
    </SectionMessage>
  );
}

export function CheckPanel({ lensId }: { lensId: string }): ReactElement {
  const [person, setPerson] = useState<Person>();
  return (
    <>
      <PersonPicker
        label="Person to check"
        hint="See what someone may do with this lens, and which grant lets them."
        search={searchIn(lensId, 'user')}
        value={person}
        onChange={setPerson}
      />
      <div role="status" className={styles.verdict}>
        {person && <Verdict lensId={lensId} person={person} />}
      </div>
    </>
  );
}
