import { displayName } from './fields/shapes';
import { idFor, type Site } from './site/site';
import { APP_ACCOUNT } from './site/viewer';

const BLUE = '#357DE8';
const PALETTE = ['#1868DB', '#227D9B', '#1F845A', '#964AC0', '#AE4787', '#BD5B00', '#C9372C', '#505258'];

/** By a pattern of the type's name: a colour, and a path on a grid of 16. */
const TYPE_GLYPHS: [RegExp, string, string][] = [
  [/initiative|theme/i, '#E06C00', 'M8 1.75 14.25 8 8 14.25 1.75 8zM8 6l2 2-2 2-2-2z'],
  [/epic/i, '#AF59E1', 'M9.5 1.75 3 9.25h4.25l-.75 5L13 6.75H8.75z'],
  [/story/i, '#6A9A23', 'M3.75 2.25h8.5v11.5L8 10.25l-4.25 3.5z'],
  [
    /bug|defect/i,
    '#E2483D',
    'M5 6h6v4.5a3 3 0 0 1-6 0zM6 6V4.5a2 2 0 0 1 4 0V6M2 9h3m6 0h3M2.5 4.5 5 6.5m8.5-2L11 6.5m-8.5 7 2.75-2m8.25 2-2.75-2',
  ],
  [/improve/i, '#22A06B', 'M8 13.5v-11M3.5 7 8 2.5 12.5 7'],
  [/feature/i, '#22A06B', 'M2.25 2.25h11.5v11.5H2.25zM8 5.25v5.5M5.25 8h5.5'],
];
const TASK = 'M2.25 2.25h11.5v11.5H2.25zM5.25 8.25l2 2 3.5-4.25';
const SUBTASK = 'M2.25 2.25h7v7h-7zM11.75 6.75h2v7h-7v-2';

/** From the highest priority to the lowest. */
const PRIORITY_GLYPHS: [string, string][] = [
  ['#E2483D', 'M3 8l5-4 5 4M3 12.5l5-4 5 4'],
  ['#E2483D', 'M3 10l5-4 5 4'],
  ['#E06C00', 'M3 6h10M3 10h10'],
  [BLUE, 'M3 6l5 4 5-4'],
  [BLUE, 'M3 3.5l5 4 5-4M3 8l5 4 5-4'],
];

const svg = (size: number, content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 ${size} ${size}">${content}</svg>`;

const glyph = (colour: string, path: string): string =>
  svg(
    16,
    `<path d="${path}" fill="none" stroke="${colour}" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"/>`,
  );

function initials(id: string, name: string, radius: number): string {
  const letters = (name.match(/(?<![\p{L}\p{N}])[\p{L}\p{N}]/gu) ?? []).slice(0, 2).join('').toUpperCase();
  const colour = PALETTE[Number(idFor(id)) % PALETTE.length];
  const font = 'font-family="system-ui, sans-serif" font-size="20" font-weight="600"';
  return svg(
    48,
    `<rect width="48" height="48" rx="${radius}" fill="${colour}"/><text x="24" y="31" text-anchor="middle" fill="#FFF" ${font}>${letters}</text>`,
  );
}

function typeIcon(site: Site, id: string): string | undefined {
  const type = [...site.issueTypes.values()].find(({ name }) => idFor('type', name) === id);
  if (!type) return undefined;
  if (type.level < 0) return glyph(BLUE, SUBTASK);
  const [, colour = BLUE, path = TASK] = TYPE_GLYPHS.find(([pattern]) => pattern.test(type.name)) ?? [];
  return glyph(colour, path);
}

function priorityIcon({ priorities: { size } }: Site, place: number): string | undefined {
  const step = size > 1 ? Math.round((place * (PRIORITY_GLYPHS.length - 1)) / (size - 1)) : 2;
  const found = place >= 0 && place < size ? PRIORITY_GLYPHS[step] : undefined;
  return found && glyph(...found);
}

/** The picture at a URL that an answer gave. */
export function drawIcon(site: Site, path: string): string | undefined {
  const [, kind, name = ''] = /^\/jira-assets\/(\w+)\/([^/]+)\.svg(?:\?|$)/.exec(path) ?? [];
  if (kind === 'type') return typeIcon(site, name);
  if (kind === 'priority') return priorityIcon(site, Number(name) - 1);
  if (kind === 'project') {
    const project = site.projects.get(name);
    return project && initials(project.key, project.name ?? project.key, 8);
  }
  const user = [...site.users.values(), APP_ACCOUNT].find(({ id }) => encodeURIComponent(id) === name);
  return kind === 'user' && user ? initials(user.id, displayName(user), 24) : undefined;
}
