import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { Box, vars } from 'sheer-ui';
import { syntaxColors } from '../parts/code.js';
import type { Failure } from './messages.js';

// Tab is left alone, so that a keyboard can leave the editor.
const extensions = [
  lineNumbers(),
  history(),
  indentOnInput(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  javascript({ jsx: true, typescript: true }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, class: syntaxColors.keyword },
      { tag: tags.string, class: syntaxColors.string },
      { tag: [tags.tagName, tags.typeName], class: syntaxColors.entity },
      { tag: tags.propertyName, class: syntaxColors.property },
      { tag: tags.comment, class: syntaxColors.comment },
    ]),
  ),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
  EditorView.theme({
    '&': { height: '100%', fontSize: '0.8125rem' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: vars.fontFamily.mono, lineHeight: '1.65' },
    '.cm-content': { paddingBlock: vars.space.smallPlus, caretColor: vars.color.text },
    '.cm-gutters': {
      paddingInline: vars.space.xsmall,
      border: 'none',
      background: 'none',
      color: vars.color.textMuted,
    },
    '.cm-tooltip': { background: vars.color.surface, borderColor: vars.color.border },
  }),
];

interface EditorProps {
  text: string;
  onChange: (text: string) => void;
  /** Its line is underlined. */
  failure: Failure | undefined;
}

export function Editor({ text, onChange, failure }: EditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const reportIfChanged = useEffectEvent((current: string) => current === text || onChange(current));
  const firstText = useEffectEvent(() => text);

  useEffect(() => {
    const listener = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && reportIfChanged(state.doc.toString()),
    );
    const created = new EditorView({ parent: host.current!, doc: firstText(), extensions: [extensions, listener] });
    view.current = created;
    return () => created.destroy();
  }, []);

  useEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() !== text) view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const { state } = view.current!;
    const line = failure?.line && state.doc.line(Math.min(failure.line, state.doc.lines));
    const marks = line ? [{ from: line.from, to: line.to, severity: 'error' as const, message: failure.message }] : [];
    view.current!.dispatch(setDiagnostics(state, marks));
  }, [failure]);

  return <Box ref={host} dir="ltr" height="full" />;
}
