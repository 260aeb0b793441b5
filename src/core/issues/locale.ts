export const DEFAULT_LOCALE = 'en-US';

/** Jira's `de_DE` as Intl wants it. */
export function knownLocale(locale: string = DEFAULT_LOCALE): string {
  try {
    // Jira calls British English `en_UK`, and Norwegian `no_NO`.
    const tag = locale
      .replaceAll('_', '-')
      .replace(/^en-UK$/, 'en-GB')
      .replace(/^no\b/, 'nb');
    return Intl.Collator.supportedLocalesOf(tag)[0] ?? DEFAULT_LOCALE;
  } catch {
    return DEFAULT_LOCALE;
  }
}
