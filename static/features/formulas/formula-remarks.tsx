import Button from '@atlaskit/button/default/button';
import type { ReactElement } from 'react';
import type { FieldInfo } from '../../../src/contract/fields';
import { FieldPicker } from '../../ui/field-picker';
import styles from './formula-dialog.module.css';
import type { Remark } from './vocabulary';

interface Props {
  id: string;
  remarks: readonly Remark[];
  /** Those that the formula uses. */
  bindings: Record<string, string>;
  columns: readonly FieldInfo[];
  onBind: (name: string, fieldId: string | undefined) => void;
  onReplace: (remark: Remark) => void;
}

/** What is wrong with a formula, and the names that are bound by hand or could be. */
export function FormulaRemarks({ id, remarks, bindings, columns, onBind, onReplace }: Props): ReactElement {
  const names = [...new Set([...Object.keys(bindings), ...remarks.flatMap(({ name }) => name ?? [])])].sort();
  const bound = new Map(Object.entries(bindings));
  return (
    <>
      <div id={id} role="status" className={styles.remarks}>
        {remarks.length === 0 && 'Type a field’s or a function’s name. Ctrl+Space lists them all.'}
        {remarks.map((remark, at) => (
          <div key={at} data-error={remark.isError}>
            {remark.message}{' '}
            {remark.suggestion && (
              <Button spacing="compact" onClick={() => onReplace(remark)}>
                Use {remark.suggestion}
              </Button>
            )}
          </div>
        ))}
      </div>
      {names.length > 0 && (
        <div className={styles.row}>
          {names.map((name) => (
            <div key={name}>
              <FieldPicker
                label={`Bind ${name} to`}
                formulas={columns}
                value={bound.get(name)}
                onChange={(field) => onBind(name, field.id)}
              />
              {bound.has(name) && (
                <Button appearance="subtle" spacing="compact" onClick={() => onBind(name, undefined)}>
                  Unbind {name}
                </Button>
              )}
            </div>
          ))}
        </div>
      )}
    </>
  );
}
