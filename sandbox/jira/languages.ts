import type { Json } from './fields/shapes';

/** Jira translates the names that it ships with. A name that is not here stays as it is. */
const DICTIONARIES: Record<string, Record<string, string>> = {
  de: {
    Open: 'Offen',
    'To Do': 'Zu erledigen',
    'In Progress': 'In Arbeit',
    'In Review': 'Wird überprüft',
    Done: 'Fertig',
    Closed: 'Geschlossen',
    Resolved: 'Erledigt',
    Duplicate: 'Duplikat',
    Highest: 'Höchste',
    High: 'Hoch',
    Medium: 'Mittel',
    Low: 'Niedrig',
    Lowest: 'Niedrigste',
    Task: 'Aufgabe',
    'Sub-task': 'Unteraufgabe',
    Bug: 'Fehler',
    Summary: 'Zusammenfassung',
    Description: 'Beschreibung',
    Priority: 'Priorität',
    Resolution: 'Lösung',
    Labels: 'Stichwörter',
    'Due date': 'Fälligkeitsdatum',
    'Start date': 'Startdatum',
    'Story Points': 'Story-Punkte',
    Rank: 'Rang',
  },
};

const TRANSLATED = /\/(status|statuscategory|issuetype|priority|resolution)\/\d+$/;

const isTranslated = ({ self, clauseNames, operations }: Json): boolean =>
  clauseNames !== undefined ||
  operations !== undefined ||
  (typeof self === 'string' && TRANSLATED.test(self));

/** An answer with the names of statuses, types, priorities, resolutions and fields in the caller's language. */
export function inLanguage(answer: unknown, locale: string | undefined): unknown {
  const dictionary = DICTIONARIES[locale?.slice(0, 2) ?? ''];
  if (!dictionary) return answer;
  const words = new Map(Object.entries(dictionary));
  const translate = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(translate);
    const copy: Json = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, translate(part)]));
    if (typeof copy.name === 'string' && isTranslated(copy)) copy.name = words.get(copy.name) ?? copy.name;
    return copy;
  };
  return translate(answer);
}
