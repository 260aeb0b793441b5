import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { LensError } from '../../../../src/contract/errors';

const SHARPNESS = 2;
const OF_STROKES = ['stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'];
const OF_TEXT = ['font-size', 'font-weight'];
/** XML has no way to write most of these, and a summary may hold them. */
const NOT_IN_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** As plain attributes, with opacity apart from colour: the program that shows the file may know no CSS. */
function lookOf(element: Element): [name: string, value: string][] {
  const style = getComputedStyle(element);
  const paint = (name: 'fill' | 'stroke'): [string, string][] => {
    const [red, green, blue, alpha = 1] = style[name].match(/[\d.]+/g)?.map(Number) ?? [];
    if (red === undefined) return [[name, 'none']];
    const hex = [red, green, blue].map((part = 0) => part.toString(16).padStart(2, '0')).join('');
    return [
      [name, `#${hex}`],
      [`${name}-opacity`, (alpha * Number(style.getPropertyValue(`${name}-opacity`))).toFixed(2)],
    ];
  };
  const others = element.matches('text') ? OF_TEXT : style.stroke === 'none' ? [] : OF_STROKES;
  return [
    ...paint('fill'),
    ...paint('stroke'),
    ...others.map((name): [string, string] => [name, style.getPropertyValue(name).replaceAll('px', '')]),
  ];
}

/** Draws it off screen with the page's styles, and writes those into its elements. */
export function toSvg(picture: ReactElement): string {
  const host = document.body.appendChild(document.createElement('div'));
  host.hidden = true;
  const root = createRoot(host);
  try {
    flushSync(() => root.render(picture));
    const looks = Array.from(host.querySelectorAll('svg :not(g, title)'), lookOf);
    const copy = host.cloneNode(true) as HTMLElement;
    for (const title of copy.querySelectorAll('title')) title.remove();
    copy.querySelectorAll('svg :not(g)').forEach((element, at) => {
      for (const [name, value] of looks[at] ?? []) element.setAttribute(name, value);
    });
    for (const element of copy.querySelectorAll('[class]')) element.removeAttribute('class');
    const svg = copy.firstElementChild ?? copy;
    svg.setAttribute('font-family', getComputedStyle(document.body).fontFamily);
    return new XMLSerializer().serializeToString(svg).replace(NOT_IN_XML, ' ');
  } finally {
    root.unmount();
    host.remove();
  }
}

export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [SHARPNESS * image.width, SHARPNESS * image.height];
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (png) return png;
  throw new LensError('INVALID', 'Your browser cannot make a PNG this large. Choose SVG, or fewer rows.');
}
