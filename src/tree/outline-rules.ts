import type { LensRow } from './outline-nodes';

/** Whether a person can move or remove the row, and name it as the sibling that others go before. */
export const canMove = (row: LensRow): boolean => !row.placeholder;

/** Whether rows can be placed inside it by hand. */
export const canHold = (row: LensRow): boolean => !row.placeholder;

export const canRename = (row: LensRow): boolean => row.kind === 'folder';
