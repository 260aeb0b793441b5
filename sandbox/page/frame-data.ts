export const THEME_IDS = ['light', 'dark', 'spacing', 'typography', 'shape', 'motion'];

export interface FrameModule {
  key: string;
  title: string;
  /** Of a module that is a page. The others show beside an issue. */
  path?: string;
}

export interface FrameData {
  appUrl: string;
  modules: FrameModule[];
  users: { id: string; name: string; locale?: string }[];
}

export interface Flag {
  id: string | number;
  title?: string;
  description?: string;
  type?: string;
  isAutoDismiss?: boolean;
  actions?: { text: string; onClick: () => void }[];
}

/** What the frame offers to the bridge inside its iframes. */
export interface FrameHost {
  accountId: string;
  /** As Forge's context spells it, such as `de-DE`. */
  locale: string;
  modules: FrameModule[];
  /** Reloads without a URL. A sandboxed iframe may not navigate its parent itself. */
  go(url?: string): void;
  showFlag(flag: Flag): void;
  closeFlag(id: Flag['id']): void;
}

declare global {
  interface Window {
    frameHost: FrameHost;
  }
}
