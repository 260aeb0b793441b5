import type { CSSProperties } from 'react';
import type { FormatRule } from '../../src/contract/views';

export const tintOf = (colour: FormatRule['colour']): CSSProperties => ({
  background: `var(--ds-background-accent-${colour}-subtlest)`,
});
