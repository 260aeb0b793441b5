import Button from '@atlaskit/button/default/button';
import Select from '@atlaskit/select/default';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Level } from '../../../src/contract/lenses';
import type { NamedGrantee, Sharing } from '../../../src/contract/sharing';
import { errorMessage } from '../../client/error-message';
import { Field } from '../../ui/field';
import { asGrantee, granteeInWords, granteeKey } from './grantees';
import { LevelMenu } from './level-menu';
import { searchIn, setLevel } from './sharing-calls';
import styles from './sharing.module.css';
import { useGranteeSearch } from './use-grantee-search';

const JIRA_DECIDES = 'People still see only the issues that Jira shows them. Sharing never reveals more.';

interface Props {
  lensId: string;
  sharing: Sharing;
  onAdded: (added: NamedGrantee[], level: Level) => Promise<void>;
}

export function AddGrants({ lensId, sharing: { owner, grants }, onAdded }: Props): ReactElement {
  const [picked, setPicked] = useState<readonly NamedGrantee[]>([]);
  const [level, pickLevel] = useState<Level>('view');
  const [problem, setProblem] = useState<string>();
  // A grant that exists is changed in the list, where lowering one's own control is caught.
  const listed = new Set([asGrantee(owner), ...grants.map(({ grantee }) => grantee)].map(granteeKey));
  const searching = useGranteeSearch<true>({
    search: searchIn(lensId),
    whyNot: (grantee) => (listed.has(granteeKey(grantee)) ? 'Already in the list' : undefined),
  });

  /** Stops at the first refusal. Whoever is left stays in the field. */
  const add = async (): Promise<void> => {
    setProblem(picked.length === 0 ? 'Choose a person, a group or a role first.' : undefined);
    const added: NamedGrantee[] = [];
    for (const grantee of picked) {
      try {
        await setLevel(lensId, grantee, level);
        added.push(grantee);
      } catch (error) {
        setProblem(`Could not add ${granteeInWords(grantee)}. ${errorMessage(error)}`);
        break;
      }
    }
    await onAdded(added, level);
    setPicked((now) => now.filter((grantee) => !added.includes(grantee)));
  };
  const { mutate, isPending } = useMutation({ mutationFn: add });

  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate();
      }}
    >
      <Field label="Add people, groups or roles" hint={JIRA_DECIDES} problem={problem}>
        {({ id, ...input }) => (
          <div className={styles.adding}>
            <Select<NamedGrantee, true>
              {...searching}
              {...input}
              inputId={id}
              autoFocus
              isMulti
              isClearable={false}
              placeholder="Name, group, project role or everyone"
              value={picked}
              onChange={(now) => {
                setPicked(now);
                setProblem(undefined);
              }}
            />
            <LevelMenu label="Level to give" level={level} onPick={pickLevel} />
            <Button type="submit" appearance="primary" isLoading={isPending}>
              Add
            </Button>
          </div>
        )}
      </Field>
    </form>
  );
}
