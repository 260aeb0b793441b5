/* The schedule's figures as formulas know them. A binding names one by its id. */

export const TOTAL_FLOAT = 'schedule.float';
/** From the baseline that the view's timeline shows, or else from the newest. */
export const VARIANCE = 'schedule.variance';

export const varianceFrom = (baselineId: string): string => `${VARIANCE}.${baselineId}`;

export const baselineIdIn = (id: string): string | undefined =>
  id.startsWith(varianceFrom('')) ? id.slice(varianceFrom('').length) : undefined;

const BY_NAME = new Map([
  ['totalfloat', TOTAL_FLOAT],
  ['float', TOTAL_FLOAT],
  ['variance', VARIANCE],
]);

export const FIGURES = {
  named: (plainName: string): string | undefined => BY_NAME.get(plainName),
  has: (id: string): boolean => id === TOTAL_FLOAT || id === VARIANCE || baselineIdIn(id) !== undefined,
};
