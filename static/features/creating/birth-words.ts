import type { Birthplace } from './birthplace';
import type { Inheritance } from './inheritance';

const NO_ROW = 'Rows here come from a generator, so the issue will show only if the generator finds it.';

/** What creating an issue there will do. */
export function birthInWords(at: Birthplace, { words }: Inheritance): string {
  const { place, folder, seat, destination, relations } = at;
  if (folder)
    return 'The issue is created in Jira, and takes the folder’s place and its rows. Their parents in Jira stay as they are. Undo brings the folder back, and leaves the issue in Jira.';
  if (!place && !seat) return NO_ROW;
  return [
    `The issue is created in Jira and added ${destination}.`,
    words.length > 0 && `It gets ${words.join(', ')}.`,
    seat && relations.length === 0 && 'It stays in the lens if the generator’s query finds it.',
  ]
    .filter(Boolean)
    .join(' ');
}
