import type { rowCalls } from '../contract/rows';
import { discardBlockedRows } from '../services/policies/discard-blocked';
import { addIssues } from '../services/rows/add-issues';
import { addFolder, arrangeRows, removeRows, renameFolder } from '../services/rows/arrange-rows';
import { stepThroughHistory } from '../services/rows/history';
import { forLens, type Resolvers } from './declare';

export const rowResolvers: Resolvers<typeof rowCalls> = {
  addFolder: forLens('edit', addFolder),
  renameFolder: forLens('edit', renameFolder),
  addIssues: forLens('edit', addIssues),
  moveRows: forLens('edit', (access, move) => arrangeRows(access, { ...move, moves: [move] })),
  arrangeRows: forLens('edit', arrangeRows),
  removeRows: forLens('edit', removeRows),
  discardBlockedRows: forLens('control', discardBlockedRows),
  undo: forLens('edit', (access, { requestId }) => stepThroughHistory(access, 'undo', requestId)),
  redo: forLens('edit', (access, { requestId }) => stepThroughHistory(access, 'redo', requestId)),
};
