/* Jira either gives the frame a height, or takes the height of its content, through iframe-resizer. */

const LEAST_HEIGHT = 480;
/** About what a browser and Jira take above the frame. */
const BARS_HEIGHT = 260;

interface Resizer {
  getPageInfo: (listener: (host: { clientHeight: number; offsetTop: number }) => void) => void;
}

const askFor = (height: number): void =>
  void (document.body.style.height = `${Math.max(LEAST_HEIGHT, Math.floor(height))}px`);

/** Makes a page reach the foot of the window, even where the frame would shrink to fit it. */
export function fillWindow(): void {
  if (innerHeight < LEAST_HEIGHT / 2) askFor(screen.availHeight - BARS_HEIGHT);
  const follow = (): void => {
    const { parentIFrame } = window as { parentIFrame?: Resizer };
    if (!parentIFrame) return;
    removeEventListener('message', follow);
    parentIFrame.getPageInfo(({ clientHeight, offsetTop }) => askFor(clientHeight - offsetTop));
  };
  // The resizer appears when its host's first message comes.
  addEventListener('message', follow);
  follow();
}

/** Makes a panel as high as what it holds. */
export function fitContent(): void {
  document.documentElement.dataset.fitsContent = '';
}
