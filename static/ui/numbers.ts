import { knownLocale } from '../../src/core/issues/locale';
import { context } from '../forge/bridge';

let known: string | undefined;
let numbers: Intl.NumberFormat | undefined;

/** That of the person's Jira profile. */
export const locale = (): string => (known ??= knownLocale(context().locale));

export const formatNumber = (value: number): string =>
  (numbers ??= new Intl.NumberFormat(locale(), { maximumFractionDigits: 3 })).format(value);
