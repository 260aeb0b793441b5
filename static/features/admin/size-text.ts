import { locale } from '../../ui/numbers';

export const megabytes = (bytes: number): string =>
  `${(bytes / 2 ** 20).toLocaleString(locale(), { maximumFractionDigits: 1 })} MB`;

export const sizeText = (bytes: number): string =>
  bytes < 1_000 * 2 ** 10 ? `${Math.ceil(bytes / 2 ** 10)} KB` : megabytes(bytes);
