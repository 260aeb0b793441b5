import type { ReactElement } from 'react';

const ROWS = [
  { depth: 0, width: 84, colour: 'purple' },
  { depth: 1, width: 92, colour: 'green' },
  { depth: 2, width: 52, colour: 'blue' },
  { depth: 1, width: 64, colour: 'red' },
];

/** A small tree under a magnifying glass. */
export function LensIllustration(): ReactElement {
  return (
    <svg width="232" height="160" viewBox="0 0 232 160" fill="none" strokeLinecap="round" aria-hidden>
      <rect
        x="17"
        y="1"
        width="184"
        height="136"
        rx="12"
        fill="var(--ds-surface-raised)"
        stroke="var(--ds-border)"
      />
      <path d="M43 38v67a4 4 0 0 0 4 4h5M43 55h9M65 65v13a4 4 0 0 0 4 4h5" stroke="var(--ds-border-bold)" />
      {ROWS.map(({ depth, width, colour }, at) => (
        <g key={colour} transform={`translate(${36 + 22 * depth} ${21 + 27 * at})`}>
          <rect width="14" height="14" rx="4" fill={`var(--ds-icon-accent-${colour})`} />
          <rect
            x="22"
            y="3"
            width={width}
            height="8"
            rx="4"
            fill="var(--ds-background-accent-gray-subtler)"
          />
        </g>
      ))}
      <path d="m197 129 22 22" stroke="var(--ds-icon-brand)" strokeWidth="11" />
      <circle
        cx="174"
        cy="106"
        r="31"
        fill="var(--ds-background-information)"
        stroke="var(--ds-icon-brand)"
        strokeWidth="6"
      />
      <path d="m161 107 9 9 17-19" stroke="var(--ds-icon-success)" strokeWidth="6" strokeLinejoin="round" />
    </svg>
  );
}
