import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completionStatus,
} from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { Compartment, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, tooltips } from '@codemirror/view';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { tokenize } from '../../../src/core/formulas/syntax/tokens';
import { useLatest } from '../../ui/use-latest';
import styles from './formula-dialog.module.css';
import { BUILT_IN, modifiersOf, type Remark } from './vocabulary';

const highlighting = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    tokenize(doc.toString()).map(({ kind, from, to }, at, all) => {
      const next = all[at + 1];
      const isCalled = kind === 'name' && next?.kind === 'symbol' && '({#'.includes(next.value);
      return Decoration.mark({ attributes: { 'data-token': isCalled ? 'function' : kind } }).range(from, to);
    }),
  ),
);

/** Remarks are about one text, so they show only while it stands. */
const underlining = (text: string, remarks: readonly Remark[]): Extension =>
  EditorView.decorations.compute(['doc'], ({ doc }) => {
    const marks = (doc.toString() === text ? remarks : []).flatMap(({ spans, message, isError }) => {
      const mark = Decoration.mark({
        attributes: { title: message, 'data-remark': isError ? 'error' : 'doubt' },
      });
      return spans.filter(({ from, to }) => from < to).map(({ from, to }) => mark.range(from, to));
    });
    return Decoration.set(marks, true);
  });

function complete(context: CompletionContext, variables: readonly Completion[]): CompletionResult | null {
  const { pos, explicit, state } = context;
  const before = state.sliceDoc(0, pos);
  const last = tokenize(before).at(-1);
  if (last?.to === pos && !['name', 'keyword', 'symbol'].includes(last.kind)) return null;
  const from = context.matchBefore(/\w*/)?.from ?? pos;
  const [, aggregate] = /(\w+)\s*#[^{}]*$/.exec(before.slice(-200)) ?? [];
  if (aggregate && before[from - 1] === '#')
    return { from, options: modifiersOf(aggregate), validFor: /^\w*$/ };
  return from < pos || explicit ? { from, options: [...variables, ...BUILT_IN], validFor: /^\w*$/ } : null;
}

interface Props {
  value: string;
  onChange: (value: string) => void;
  variables: readonly Completion[];
  remarks: readonly Remark[];
  describedBy: string;
}

export function CodeEditor(props: Props): ReactElement {
  const { value, remarks } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const latest = useLatest(props);
  const [underlines] = useState(() => new Compartment());

  useEffect(() => {
    const element = parent.current ?? undefined;
    const editor = new EditorView({
      parent: element,
      doc: latest.current.value,
      extensions: [
        ...[
          history(),
          highlighting,
          underlines.of([]),
          EditorView.lineWrapping,
          tooltips({ position: 'fixed' }),
        ],
        keymap.of([...standardKeymap, ...historyKeymap]),
        autocompletion({
          icons: false,
          override: [(context) => complete(context, latest.current.variables)],
        }),
        EditorView.contentAttributes.of({
          'aria-label': 'Formula',
          'aria-describedby': latest.current.describedBy,
          tabindex: '0',
        }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && latest.current.onChange(state.doc.toString()),
        ),
      ],
    });
    view.current = editor;
    // Escape closes the list of completions, and must not close the dialog with it.
    const listening = new AbortController();
    let wasCompleting = false;
    const note = (): void => void (wasCompleting = completionStatus(editor.state) !== null);
    element?.addEventListener('keydown', note, { capture: true, signal: listening.signal });
    element?.addEventListener(
      'keydown',
      (event) => event.key === 'Escape' && wasCompleting && event.stopPropagation(),
      listening,
    );
    return () => {
      listening.abort();
      editor.destroy();
    };
  }, [latest, underlines]);

  useEffect(() => {
    const editor = view.current;
    if (editor && editor.state.doc.toString() !== value)
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: value } });
  }, [value]);

  useEffect(() => {
    view.current?.dispatch({ effects: underlines.reconfigure(underlining(value, remarks)) });
  }, [value, remarks, underlines]);

  return <div ref={parent} className={styles.editor} />;
}
