const ASCII = /^[ -~]*$/;
/** Accents, and the vowel signs of Hebrew and Arabic. Japanese voicing marks stay: they make another letter. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7]|[\u064b-\u065f\u0670]/g;
/** Letters whose stroke or ligature Unicode does not take apart. */
const WHOLE: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

/** Text as it is compared when a person looks for it: without case, accents or width. */
export function folded(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[łøđħıßæœς]/g, (letter) => WHOLE[letter] ?? letter)
    .normalize('NFC');
}
