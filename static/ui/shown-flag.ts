export interface FlagAction {
  label: string;
  onClick: () => void;
}

export interface ShownFlag {
  id: number;
  kind: 'error' | 'warning' | 'success';
  title: string;
  description?: string;
  action?: FlagAction;
}

export interface FlagsProps {
  flags: ShownFlag[];
  onDismiss: (id: number) => void;
}
