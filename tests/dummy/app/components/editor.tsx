import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Ref } from 'ember-cli-jsx-templates';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, useState } from 'ember-cli-jsx-templates/hooks';
import { sourceExtensions } from '../editor/extensions';
import { diagnosticsIn, offsetOf } from '../editor/places';
import type { Place, Problem, SourceFile } from '../types';

export interface EditorHandle {
  goTo(place: Place): void;
}

interface Props {
  ref: Ref<EditorHandle>;
  /** The editor reads these once, and owns the text from then on. */
  files: SourceFile[];
  openName: string;
  problems: Problem[];
  onEdit: (name: string, source: string) => void;
}

export default function Editor({ ref, files, openName, problems, onEdit }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  // Each file has a view of its own, and so keeps its cursor and its undo history.
  const [views] = useState(() => new Map<string, EditorView>());
  const [initialFiles] = useState(files);
  const reportEdit = useEffectEvent(onEdit);

  useEffect(() => {
    for (const { name, source } of initialFiles) {
      const listener = EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) reportEdit(name, state.doc.toString());
      });
      const state = EditorState.create({ doc: source, extensions: [sourceExtensions(name), listener] });
      views.set(name, new EditorView({ state }));
    }
    return () => views.forEach((view) => view.destroy());
  }, [views, initialFiles]);

  function show(name: string): EditorView {
    const view = views.get(name)!;
    if (!view.dom.isConnected) parent.current!.replaceChildren(view.dom);
    return view;
  }

  const showOpenFile = useEffectEvent(show);
  useEffect(() => void showOpenFile(openName), [openName]);

  useEffect(() => {
    views.forEach((view, name) => view.dispatch(setDiagnostics(view.state, diagnosticsIn(view.state, name, problems))));
  }, [views, problems]);

  useImperativeHandle(ref, () => ({
    goTo(place) {
      const view = show(place.file);
      view.dispatch({ selection: { anchor: offsetOf(view.state, place) }, scrollIntoView: true });
      view.focus();
    },
  }));

  return <div className="code" ref={parent} />;
}
