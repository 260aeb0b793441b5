import { type ImgHTMLAttributes, type ReactElement, useState } from 'react';

/** An image from Jira, which may be absent or fail to load. */
export function Picture(
  props: ImgHTMLAttributes<HTMLImageElement> & { fallback: ReactElement },
): ReactElement {
  const { fallback, ...image } = props;
  const [broken, setBroken] = useState<string>();
  if (!image.src || image.src === broken) return fallback;
  return <img {...image} draggable={false} onError={() => setBroken(image.src)} />;
}
