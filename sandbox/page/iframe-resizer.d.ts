declare module 'iframe-resizer/js/iframeResizer.js' {
  export default function iFrameResize(options: object, frame: HTMLIFrameElement): void;
}
