import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Crashed } from './crashed';
import { Shell } from './shell';

export async function render(container: Element, page: Promise<() => ReactElement>): Promise<void> {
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
