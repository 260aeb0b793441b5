import { section } from '../../page/commands';

export const TIMELINE = {
  ...section('Timeline', {
    goToToday: { label: 'Go to today', keys: ['Shift+T'] },
    goToBar: { label: 'Go to the row’s bar', keys: ['L'] },
    panEarlier: { label: 'Scroll to earlier dates', keys: ['<'] },
    panLater: { label: 'Scroll to later dates', keys: ['>'] },
    zoomIn: { label: 'Zoom in', keys: ['Z'] },
    zoomOut: { label: 'Zoom out', keys: ['Shift+Z'] },
    fitPlan: { label: 'Fit to the plan', keys: ['F'] },
    criticalPath: { label: 'Show or hide the critical path', keys: ['K'] },
    dependencies: { label: 'Dependencies', keys: ['D'], menu: ['row', 9] },
    nextTrouble: { label: 'Next conflict or cycle', keys: ['X'] },
    previousTrouble: { label: 'Previous conflict or cycle', keys: ['Shift+X'] },
  }),
  ...section('Change the timeline', {
    barEarlier: { label: 'Move bars a day earlier', keys: ['Mod+ArrowLeft'] },
    barLater: { label: 'Move bars a day later', keys: ['Mod+ArrowRight'] },
    startEarlier: { label: 'Start a day earlier', keys: ['Alt+ArrowLeft'] },
    startLater: { label: 'Start a day later', keys: ['Alt+ArrowRight'] },
    endEarlier: { label: 'End a day earlier', keys: ['Mod+Shift+ArrowLeft'] },
    endLater: { label: 'End a day later', keys: ['Mod+Shift+ArrowRight'] },
    openLane: {
      label: 'In the timeline: add dates, or open dependencies',
      keys: ['Enter'],
      onDoubleClick: true,
    },
  }),
};

export type TimelineCommand = keyof typeof TIMELINE;
