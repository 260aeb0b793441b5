import Button from '@atlaskit/button/default/button';
import { Checkbox } from '@atlaskit/checkbox/checkbox';
import SectionMessage from '@atlaskit/section-message/message';
import type { ReactElement } from 'react';
import { SelectField } from '../../../ui/select-field';
import type { Choices, Reading } from '../parsing/file-reader';
import { ENCODINGS } from '../reading/code-pages';
import { ColumnPickers } from './column-pickers';
import styles from './importing.module.css';

const ENCODING_CHOICES = Object.entries(ENCODINGS).map(([value, label]) => ({ value, label }));

interface Props {
  reading: Reading;
  onChoose: (choices: Choices) => void;
}

/** What Lens made of the file and what it is unsure of, each with a way to change it. */
export function FileChoices({ reading, onChoose }: Props): ReactElement {
  const { encoding, sheets, hasHeader, notes, doubts, columns } = reading;
  const sheetChoices = sheets?.names.map((label, at) => ({ label, value: String(at) })) ?? [];
  return (
    <>
      <div className={styles.choices}>
        <div className={styles.pickers}>
          {encoding && (
            <SelectField
              label="Encoding"
              hint={encoding.guessed && 'If letters look wrong, choose another.'}
              spacing="compact"
              options={ENCODING_CHOICES}
              value={ENCODING_CHOICES.find(({ value }) => value === encoding.name)}
              onChange={({ value }) => onChoose({ encoding: value })}
            />
          )}
          {sheets && (
            <SelectField
              label="Sheet"
              spacing="compact"
              options={sheetChoices}
              value={sheetChoices[sheets.chosen]}
              onChange={({ value }) =>
                onChoose({ sheet: Number(value), hasHeader: undefined, columns: undefined })
              }
            />
          )}
          <div className={styles.check}>
            <Checkbox
              label="The first row is a header"
              isChecked={hasHeader}
              onChange={() => onChoose({ hasHeader: !hasHeader, columns: undefined })}
            />
          </div>
        </div>
        <ColumnPickers reading={reading} onChange={(chosen) => onChoose({ columns: chosen })} />
        {notes.length > 0 && <p className={styles.note}>{notes.join(' ')}</p>}
      </div>
      {doubts.length > 0 && (
        <SectionMessage appearance="warning">
          <ul aria-label="Questions" aria-live="polite" className={styles.doubts}>
            {doubts.map(({ question, nesting }) => (
              <li key={question}>
                <span>{question}</span>
                {nesting && (
                  <Button spacing="compact" onClick={() => onChoose({ columns: { ...columns, nesting } })}>
                    Yes, use it
                  </Button>
                )}
              </li>
            ))}
          </ul>
        </SectionMessage>
      )}
    </>
  );
}
