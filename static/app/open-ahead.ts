import { firstCall } from '../client/queueing';
import { invokeAhead } from '../forge/bridge';
import { currentRoute } from '../forge/current-route';
import { viewIdIn } from '../forge/view-address';

/** Sends the loader's first call while the grid's code is still on its way. Gives the way to take it back. */
export const openAhead = (lensId: string): (() => void) =>
  invokeAhead('openLens', firstCall(lensId, viewIdIn(currentRoute().query)));
