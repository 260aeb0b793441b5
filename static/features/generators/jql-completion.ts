import type { JqlVocabulary } from '../../../src/contract/generators';

type Expected =
  'field' | 'operator' | 'value' | 'empty' | 'joiner' | 'listJoiner' | 'orderField' | 'direction';

/** What belongs at the caret, and the part of the text that a suggestion replaces. */
export interface Spot {
  expected: Expected;
  /** The field of the clause, as it is written. */
  field: string;
  /** What is typed of it so far, without quotes. */
  typed: string;
  /** A list must be opened before its first value. */
  needsList: boolean;
  from: number;
  to: number;
}

export interface Suggestion {
  value: string;
  displayName: string;
}

/** A text in quotes, which may lack its end; an operator; a bracket or comma; a word, with a function's arguments. */
const TOKEN =
  /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|[!=<>~]+|[(),]|(?:and|or|not|in)(?=\()|[^\s"'!=<>~(),]+(?:\([^()]*\))?/gi;
const SIGN = /^[!=<>~(),]/;

const unquoted = (text: string): string => text.replace(/^["']|["']$/g, '');

type State = Pick<Spot, 'expected' | 'field' | 'needsList'> & { inList: boolean };

function advance(state: State, token: string): State {
  const word = token.toLowerCase();
  const next = (expected: Expected, more?: Partial<State>): State => ({ ...state, expected, ...more });
  switch (state.expected) {
    case 'field':
      if (word === 'order') return next('orderField');
      return word === '(' || word === 'not' ? state : next('operator', { field: token });
    case 'operator':
      if (word === 'not') return state;
      return word === 'is' ? next('empty') : next('value', { needsList: word === 'in' });
    case 'empty':
      return word === 'not' ? state : next('joiner');
    case 'value':
      if (word === 'not' || word === 'in') return next('value', { needsList: word === 'in' });
      if (word === '(') return next('value', { needsList: false, inList: true });
      return next(state.inList ? 'listJoiner' : 'joiner', { needsList: false });
    case 'listJoiner':
      return word === ')' ? next('joiner', { inList: false }) : next('value');
    case 'joiner':
      return word === 'and' || word === 'or' ? next('field') : word === 'order' ? next('orderField') : state;
    case 'orderField':
      return word === 'by' ? state : next('direction');
    case 'direction':
      return word === ',' ? next('orderField') : state;
  }
}

/** Reads loosely, since a query is unfinished while it is typed. Only Jira judges it. */
export function spotAt(text: string, caret: number): Spot {
  let state: State = { expected: 'field', field: '', needsList: false, inList: false };
  for (const { 0: token, index: from } of text.matchAll(TOKEN)) {
    if (from >= caret) break;
    const to = from + token.length;
    if (to >= caret && !SIGN.test(token))
      return { ...state, typed: unquoted(text.slice(from, caret)), from, to };
    state = advance(state, token);
  }
  return { ...state, typed: '', from: caret, to: caret };
}

export function fieldAt(
  { field }: Spot,
  { fields }: JqlVocabulary,
): JqlVocabulary['fields'][number] | undefined {
  const name = unquoted(field).toLowerCase();
  return fields.find(({ value, cfid }) => unquoted(value).toLowerCase() === name || cfid === name);
}

const words = (...values: string[]): Suggestion[] => values.map((value) => ({ value, displayName: value }));

function candidates(spot: Spot, vocabulary: JqlVocabulary): Suggestion[] {
  const { operators = [], types = [] } = fieldAt(spot, vocabulary) ?? {};
  switch (spot.expected) {
    case 'field':
      return vocabulary.fields.filter(({ searchable }) => searchable !== 'false');
    case 'orderField':
      return vocabulary.fields.filter(({ orderable }) => orderable === 'true');
    case 'operator':
      return words(...operators);
    case 'value':
      return vocabulary.functions.filter(
        (one) =>
          (one.isList === 'true') === spot.needsList && one.types?.some((type) => types.includes(type)),
      );
    case 'empty':
      return words('EMPTY');
    case 'joiner':
      return words('AND', 'OR', 'ORDER BY');
    case 'listJoiner':
      return words(',', ')');
    case 'direction':
      return words('ASC', 'DESC');
  }
}

/** Jira's `values` for the clause's field, then what the vocabulary offers, with those that start as typed first. */
export function suggestionsAt(spot: Spot, vocabulary: JqlVocabulary, values: Suggestion[]): Suggestion[] {
  const typed = spot.typed.toLowerCase();
  const position = ({ displayName }: Suggestion): number => displayName.toLowerCase().indexOf(typed);
  const known = candidates(spot, vocabulary).filter((one) => position(one) >= 0);
  const listed = values.map((one) => (spot.needsList ? { ...one, value: `(${one.value}` } : one));
  return [...listed, ...known.sort((a, b) => Math.sign(position(a)) - Math.sign(position(b)))];
}

export function complete(
  text: string,
  { from, to }: Spot,
  { value }: Suggestion,
): { text: string; caret: number } {
  const before = /^[,)]/.test(value)
    ? text.slice(0, from).trimEnd()
    : text.slice(0, from).replace(/[^\s(]$/, '$& ');
  const done = `${before}${value} `;
  return { text: done + text.slice(to).trimStart(), caret: done.length };
}
