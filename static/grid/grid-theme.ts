import { createTheme } from 'ag-grid-community';

const line = { color: 'var(--ds-border)' };

export const gridTheme = createTheme().withParams({
  browserColorScheme: 'inherit',
  fontFamily: 'inherit',
  fontSize: 14,
  dataFontSize: 14,
  backgroundColor: 'var(--ds-surface)',
  foregroundColor: 'var(--ds-text)',
  accentColor: 'var(--ds-border-focused)',
  borderColor: line.color,
  wrapperBorder: line,
  wrapperBorderRadius: 'var(--ds-radius-large)',
  rowBorder: line,
  columnBorder: line,
  rowHoverColor: 'transparent',
  cellHorizontalPadding: 8,
  rangeSelectionBorderColor: 'transparent',
  focusShadow: 'inset 0 0 0 2px var(--ds-border-focused)',
  headerHeight: 40,
  headerBackgroundColor: 'var(--ds-surface-sunken)',
  headerTextColor: 'var(--ds-text-subtle)',
  headerFontSize: 12,
  headerFontWeight: 'var(--ds-font-weight-bold)',
  headerColumnBorder: line,
  headerColumnResizeHandleColor: 'transparent',
});
