import type { FormulaFormat } from '../../../contract/formulas';
import { formatDuration } from '../../issues/durations';
import type { CellValue } from '../../views/cell-values';
import { zoneOf } from '../time/zone';
import { flat, numberOf, textOf } from '../values/convert';
import { Failure } from '../values/failure';
import { numberText } from '../values/numbers';
import type { Run } from '../values/run';
import type { Value } from '../values/value';
import { colourOf, stretchesOf } from './markup';

export const EMPTY: CellValue = { type: 'text', value: undefined, text: '', isTotal: false };

export const errorCell = (error: string): CellValue => ({ ...EMPTY, text: `Error: ${error}`, error });

const cell = (type: CellValue['type'], value: CellValue['value'], text: string): CellValue => ({
  type,
  value,
  text,
  isTotal: false,
});

function textCell(written: string, isLozenge: boolean): CellValue {
  if (written === '') return isLozenge ? EMPTY : cell('text', '', '');
  const marked = stretchesOf(written);
  const text = marked?.map((one) => one.text).join('') ?? written;
  const needsColour = isLozenge && !marked?.some(({ colour }) => colour);
  return {
    ...cell('text', text, text),
    stretches: needsColour ? [{ text, colour: colourOf(text) }] : marked,
  };
}

function numberCell(number: number, format: FormulaFormat | undefined, run: Run): CellValue {
  if (format === 'duration')
    return cell('duration', number / 1_000, formatDuration(number / 1_000, run.context.workingTime));
  if (format === 'date') {
    const day = zoneOf(run).wall(number).toISOString().slice(0, 10);
    return cell('date', day, day);
  }
  if (format !== 'percent' && format !== 'progress') return cell('number', number, numberText(number));
  return cell('progress', number, `${numberText(Math.round(number * 1_000) / 10)}%`);
}

function formatted(value: Value, format: FormulaFormat | undefined, run: Run): CellValue {
  if (value === undefined) return EMPTY;
  if (format === 'lozenge') return textCell(textOf(value), true);
  if (Array.isArray(value) && (format === undefined || format === 'text')) {
    const items = flat(value).map((one) => (typeof one === 'number' && !format ? one : textOf(one)));
    // No field has several numbers, but all that reads a field's items takes them.
    return cell('text', items as string[], textOf(items));
  }
  if (format === 'text' || (format === undefined && typeof value !== 'number'))
    return textCell(textOf(value), false);
  const number = numberOf(value, run);
  return number === undefined ? EMPTY : numberCell(number, format, run);
}

/** Without a format, a number is a number and all else is text. */
export function toCell(value: Value, format: FormulaFormat | undefined, run: Run): CellValue {
  if (value instanceof Failure) return errorCell(value.message);
  let result = EMPTY;
  const failure = run.row(() => void (result = formatted(value, format, run)), 0);
  return failure instanceof Failure ? errorCell(failure.message) : result;
}
