const WORD = /[\p{L}\p{N}*?]+/gu;
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;
const LETTER = '[\\p{L}\\p{N}]';

function wordPattern(word: string): string {
  if (/[*?]/.test(word)) return word.replace(/\*+/g, `${LETTER}*`).replaceAll('?', LETTER);
  return `${word.replace(/(?<=\p{L}{3})(?<!s)(s|ed|ing)$/iu, '')}(?:s|es|ed|ing)?`;
}

/**
 * Jira's `~`: every word must be there as a whole word, give or take an ending, and a quoted phrase in its
 * order. Undefined for a search that Jira cannot parse.
 */
export function textSearch(search: string): ((text: string) => boolean) | undefined {
  const parts = search.replaceAll('\\"', ' ').split('"');
  if (parts.length % 2 === 0 || /^[*?]/.test(search.trim())) return undefined;
  const phrases = parts.flatMap((part, index) => {
    const words = part.match(WORD) ?? [];
    return index % 2 && words.length ? [words] : words.map((word) => [word]);
  });
  const patterns = phrases.map((words) => {
    const body = words.map(wordPattern).join('[^\\p{L}\\p{N}]+');
    return new RegExp(UNSPACED.test(body) ? body : `(?<!${LETTER})${body}(?!${LETTER})`, 'iu');
  });
  return (text) => patterns.length > 0 && patterns.every((pattern) => pattern.test(text));
}
