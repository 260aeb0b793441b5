import { MAX_NAME_LENGTH } from '../../src/contract/limits';
import { counted, formatCount } from './counted';

export function lengthProblem(text: string, max: number): string | undefined {
  const excess = [...text].length - max;
  if (excess <= 0) return undefined;
  return `Use at most ${counted(max, 'character')}. This is ${formatCount(excess)} too many.`;
}

export function nameProblem(name: string): string | undefined {
  return name.trim() === '' ? 'Enter a name.' : lengthProblem(name, MAX_NAME_LENGTH);
}
