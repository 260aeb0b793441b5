/** The widths go by the labels' own size and weight in `drawing.module.css`. */
const FONT = '500 12px';
const MOST_KEPT = 5_000;
const LEAST_CHARACTERS = 3;

const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null | undefined;

export function textWidth(text: string): number {
  if (ruler === undefined) {
    ruler = document.createElement('canvas').getContext('2d');
    if (ruler) ruler.font = `${FONT} ${getComputedStyle(document.body).fontFamily}`;
  }
  const width = widths.get(text) ?? ruler?.measureText(text).width ?? 7 * text.length;
  if (widths.size >= MOST_KEPT) widths.clear();
  widths.set(text, width);
  return width;
}

/** The text, or its start and an ellipsis, or nothing where too little of it would fit. */
export function shortened(text: string, room: number): string {
  if (textWidth(text) <= room) return text;
  const characters = [...text];
  for (
    let count = Math.floor((characters.length * room) / textWidth(text));
    count >= LEAST_CHARACTERS;
    count--
  ) {
    const start = `${characters.slice(0, count).join('').trimEnd()}…`;
    if (textWidth(start) <= room) return start;
  }
  return '';
}
