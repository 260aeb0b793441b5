import type { Stretch } from '../../views/cell-values';

type Colour = NonNullable<Stretch['colour']>;

const NAMED = new Map<string, Colour>([
  ...(['red', 'orange', 'yellow', 'green', 'teal', 'blue', 'purple', 'gray'] as const).map(
    (one) => [one, one] as const,
  ),
  ['amber', 'orange'],
]);
/** Each colour, up to its hue. */
const HUES: [number, Colour][] = [
  [15, 'red'],
  [42, 'orange'],
  [70, 'yellow'],
  [165, 'green'],
  [195, 'teal'],
  [250, 'blue'],
  [335, 'purple'],
  [360, 'red'],
];

/** The nearest of Jira's own colours, which can be read in light and dark alike. */
export function colourOf(written: string): Colour {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(written)?.[1];
  if (!hex) return NAMED.get(written.toLowerCase()) ?? 'gray';
  const [r = 0, g = 0, b = 0] = (hex.match(hex.length === 3 ? /./g : /../g) ?? []).map((part) =>
    parseInt(part.padEnd(2, part), 16),
  );
  if (Math.max(r, g, b) - Math.min(r, g, b) < 16) return 'gray';
  const hue = ((Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI + 360) % 360;
  return HUES.find(([upTo]) => hue < upTo)?.[1] ?? 'red';
}

/** Longer texts are left as they are, which also bounds the time that these patterns take. */
const LONGEST = 1_000;
const PANEL = /:panel\[([^[\]]*)\](?:\{([^{}]*)\})?|\{(panel|color)(:[^{}]*)?\}([^{}]*)\{\3\}/g;
const EMPHASIS = /(?<![\w*])(\*{1,3})([^\s*](?:[^*]*[^\s*])?)\1(?![\w*])/g;

function split(
  text: string,
  pattern: RegExp,
  inside: (found: string[]) => Stretch[],
  outside: (text: string) => Stretch[],
): Stretch[] {
  const stretches: Stretch[] = [];
  let at = 0;
  for (const found of text.matchAll(pattern)) {
    stretches.push(...outside(text.slice(at, found.index)), ...inside(found));
    at = found.index + found[0].length;
  }
  return [...stretches, ...outside(text.slice(at))];
}

const emphasised = (whole: string): Stretch[] =>
  split(
    whole,
    EMPHASIS,
    ([, stars = '', text = '']) => [{ text, bold: stars.length > 1, italic: stars.length !== 2 }],
    (text) => (text ? [{ text }] : []),
  );

function panel([
  ,
  cloudText,
  cloudSettings,
  ,
  settings = cloudSettings ?? '',
  text = cloudText ?? '',
]: string[]): Stretch[] {
  const [, written = ''] =
    /(?:background|bg)Color=["']?(#?\w+)/i.exec(settings) ??
    /(?:color=["']?|^:)(#?\w+)/i.exec(settings) ??
    [];
  return [
    {
      text: emphasised(text)
        .map((one) => one.text)
        .join(''),
      colour: colourOf(written),
    },
  ];
}

/** Reads coloured panels, bold and italic. It gives nothing for a text that has none. */
export function stretchesOf(text: string): Stretch[] | undefined {
  if (text.length > LONGEST || !/[*{[]/.test(text)) return undefined;
  const stretches = split(text, PANEL, panel, emphasised);
  return stretches.length === 1 && stretches[0]?.text === text ? undefined : stretches;
}
