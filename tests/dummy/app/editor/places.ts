import type { Diagnostic } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import type { Place, Problem } from '../types';

/** The text may have become shorter since the place was found. */
export function offsetOf({ doc }: EditorState, { line, column }: Place): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

export function diagnosticsIn(state: EditorState, file: string, problems: Problem[]): Diagnostic[] {
  return problems.flatMap(({ message, place }) => {
    if (place?.file !== file) return [];
    const from = offsetOf(state, place);
    const to = Math.max(state.wordAt(from)?.to ?? 0, Math.min(from + 1, state.doc.lineAt(from).to));
    return { from, to, message, severity: 'error' };
  });
}
