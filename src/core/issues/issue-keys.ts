const KEY = '[A-Z][A-Z0-9_]*-[1-9]\\d*';
const ANY_KEY = new RegExp(`(?<![A-Z0-9_])${KEY}(?![A-Z0-9_])`, 'gi');
const KEY_IN_URL = new RegExp(`(?:selectedIssue=|issueKey=|/browse/|/issues/)(${KEY})(?![A-Z0-9_])`, 'gi');
const URL = /(https?:\/\/(?:(?!https?:\/\/)[^\s,;|<>"'\])])+)/i;

/** The issue keys in pasted text, upper-cased, in order. A URL gives the key of the issue that it opens. */
export function issueKeysIn(text: string): string[] {
  // Word processors turn the hyphen into a dash.
  const parts = text.replace(/(?<=\w)[\u2010-\u2013](?=\d)/g, '-').split(URL);
  return parts
    .flatMap((part, at) =>
      at % 2 === 0 ? (part.match(ANY_KEY) ?? []) : ([...part.matchAll(KEY_IN_URL)].at(-1)?.[1] ?? []),
    )
    .map((key) => key.toUpperCase());
}
