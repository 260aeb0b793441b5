import { Checkbox } from '@atlaskit/checkbox/checkbox';
import ProgressBar from '@atlaskit/progress-bar';
import SectionMessage from '@atlaskit/section-message/message';
import type { ReactElement } from 'react';
import { errorMessage } from '../../../client/error-message';
import { counted } from '../../../ui/counted';
import { FieldEditor, ScreenEditors } from '../../editing/field-editor';
import { choice } from '../../editing/screens';
import styles from '../preview/importing.module.css';
import { type Creating, MOST_CREATED } from './use-creating';
import type { Level } from './use-level-kinds';

function LevelFields({ lensId, level }: { lensId: string; level: Level }): ReactElement {
  const { depth, project, types, type, fields, drafts, error, pick } = level;
  const shared = { scope: { lensId, projectId: project?.id }, isChecked: false };
  return (
    <div role="group" aria-label={`Level ${depth + 1}`} className={styles.pickers}>
      <FieldEditor
        {...shared}
        field={choice('project', `Project for level ${depth + 1}`)}
        draft={project && [project]}
        onChange={([one]) => typeof one === 'object' && pick({ project: one })}
      />
      <FieldEditor
        {...shared}
        field={choice('issuetype', `Type for level ${depth + 1}`, types)}
        draft={type && [type]}
        onChange={([one]) => typeof one === 'object' && pick({ type: one })}
      />
      <ScreenEditors
        {...shared}
        fields={fields}
        drafts={drafts}
        onChange={(next) => pick({ drafts: next })}
      />
      {error && <SectionMessage appearance="error">{errorMessage(error)}</SectionMessage>}
    </div>
  );
}

/** The choice to make issues of rows without keys, each level's project and type, and how far it has come. */
export function CreatingForm({ lensId, creating }: { lensId: string; creating: Creating }): ReactElement {
  const { isOn, setOn, levels, outcomes, made, left, isRunning } = creating;
  const failures = [...outcomes].flatMap(([{ line }, outcome]) =>
    'error' in outcome ? { line, ...outcome } : [],
  );
  return (
    <div className={styles.choices}>
      <Checkbox
        label="Create Jira issues for rows that have no key"
        isChecked={isOn}
        isDisabled={isRunning}
        onChange={() => setOn(!isOn)}
      />
      {!isRunning && levels.map((level) => <LevelFields key={level.depth} lensId={lensId} level={level} />)}
      {isOn && (
        <p className={styles.note}>
          Each gets its parent in Jira where the types allow it. Undo removes the rows, not the issues.
        </p>
      )}
      {left > MOST_CREATED && (
        <SectionMessage appearance="warning">
          One import can create {counted(MOST_CREATED, 'issue')}. Keep some levels as folders, or split the
          file.
        </SectionMessage>
      )}
      {(isRunning || made > 0) && (
        <p role="status" className={styles.status}>
          Created {made} of {counted(made + left, 'issue')}.
        </p>
      )}
      {isRunning && <ProgressBar ariaLabel="Issues created" value={made / (made + left || 1)} />}
      {failures.length > 0 && (
        <SectionMessage appearance="warning">
          <ul aria-label="Issues not created" tabIndex={0} className={styles.problems}>
            {failures.map(({ line, error }, at) => (
              <li key={at}>
                <strong>Line {line}:</strong> {error}
              </li>
            ))}
          </ul>
        </SectionMessage>
      )}
    </div>
  );
}
