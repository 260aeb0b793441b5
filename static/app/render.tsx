import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { guardComposition } from '../ui/keyboard-owner';
import { Crashed } from './crashed';
import { Shell } from './shell';

export async function render(container: Element, page: Promise<() => ReactElement>): Promise<void> {
  guardComposition();
  const root = createRoot(container);
  try {
    const Page = await page;
    root.render(
      <Shell>
        <Page />
      </Shell>,
    );
  } catch (error) {
    console.error(error);
    root.render(<Crashed />);
  }
}
