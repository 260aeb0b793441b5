const KEY = '[A-Z][A-Z0-9_]*-[1-9]\\d*(?![A-Z0-9_])';
const ANY_KEY = new RegExp(`(?<![A-Z0-9_])${KEY}`, 'gi');
/** Where a link names its issue: in a parameter, after a word for issues, or after the number of a queue or portal. */
const KEY_IN_LINK = new RegExp(
  `(?:[?&#](?:\\w*(?:issue|item|key)=|(?<=/\\?)jql=\\w*key ?= ?)|/(?:browse|issues?|(?:servicedesk|queues|jira|si)/(?:[^/?#]+/){0,9}?(?:\\d+|[^/?#]*issue[^/?#]*))/)(${KEY})`,
  'gi',
);
const LINK = /((?:https?:\/\/|(?<![\w.-])[\w.-]+\.[a-z]{2,}(?::\d+)?\/)(?:(?!https?:\/\/)[^\s,;|<>"'\])])+)/i;

/** Mail filters and sign-in pages wrap a link in another, with its signs escaped. */
const unescaped = (link: string): string =>
  link.replace(/%(?:25)?([23][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** East Asian keyboards type full-width letters, and word processors turn the hyphen into a dash. */
export const inPlainLetters = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]+/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?<=\w)[\u2010-\u2013\u2212\u30fc](?=\d)/g, '-');

/** The issue keys in a text, upper-cased, in order. A link gives the key of the issue that it opens. */
export const issueKeysIn = (text: string): string[] =>
  inPlainLetters(text)
    .split(LINK)
    .flatMap((part, at) =>
      at % 2 === 0
        ? (part.match(ANY_KEY) ?? [])
        : ([...unescaped(part).matchAll(KEY_IN_LINK)].at(-1)?.[1] ?? []),
    )
    .map((key) => key.toUpperCase());
