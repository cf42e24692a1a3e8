import { useEffect, useMemo, useRef, useService, useState } from 'ember-cli-jsx-templates/hooks';
import { useDebounced } from '../hooks/use-debounced';
import type Compiler from '../services/compiler';
import type { Conversion, Problem } from '../types';
import { Code } from './compiled';
import Editor, { type EditorHandle } from './editor';
import Problems from './problems';

const PAUSE_IN_TYPING = 250;
const NO_PROBLEMS: Problem[] = [];

const FILE = {
  name: 'components/post-list.hbs',
  source: `<ul class="posts {{if @compact 'compact'}}" ...attributes>
  {{#each @posts key="id" as |post|}}
    <li>
      <LinkTo @route="post" @model={{post}}>{{post.title}}</LinkTo>
      {{#if (gt post.likes 10)}}
        <button type="button" {{on "click" (fn @onShare post)}}>
          Share
        </button>
      {{/if}}
    </li>
  {{else}}
    <li>Nothing yet</li>
  {{/each}}
</ul>
`,
};

export default function Converter() {
  const compiler = useService<Compiler>('compiler');
  const [source, setSource] = useState(FILE.source);
  const [isPlain, setPlain] = useState(false);
  const [isTyped, setTyped] = useState(false);
  const [conversion, setConversion] = useState<Conversion>();
  const editor = useRef<EditorHandle>(null);
  const settledSource = useDebounced(source, PAUSE_IN_TYPING);

  useEffect(() => {
    let isCurrent = true;
    compiler.convert({ name: FILE.name, source: settledSource, isPlain, isTyped }).then((next) => {
      if (isCurrent) setConversion(next);
    });
    return () => void (isCurrent = false);
  }, [compiler, settledSource, isPlain, isTyped]);

  const problems = conversion?.problems ?? NO_PROBLEMS;
  const code = conversion?.code;
  const listing = useMemo(() => (code === undefined ? undefined : ({ kind: 'module', code } as const)), [code]);

  return (
    <main className="converter">
      <div className="lesson">
        <p>
          Paste a template of your own. <code>ember generate hbs-template-to-jsx</code> does the same for a whole app.
        </p>
        <div className="share">
          <label>
            <input type="checkbox" checked={isPlain} onChange={(event) => setPlain(event.target.checked)} /> Plain
          </label>
          <label>
            <input type="checkbox" checked={isTyped} onChange={(event) => setTyped(event.target.checked)} /> TypeScript
          </label>
        </div>
      </div>

      <section className="pane source" aria-label="Handlebars">
        <h2>Handlebars</h2>
        <Editor
          ref={editor}
          files={[FILE]}
          openName={FILE.name}
          problems={problems}
          onEdit={(_, text) => setSource(text)}
        />
        <Problems problems={problems} onGoTo={(place) => editor.current?.goTo(place)} />
      </section>

      <section className="pane compiled" aria-label="JSX">
        <h2>JSX</h2>
        {listing ? (
          <Code listing={listing} />
        ) : (
          <p className="note">{conversion ? 'This template does not convert yet.' : 'Loading the converter…'}</p>
        )}
        {!!conversion?.notes.length && (
          <ul className="differences" aria-label="Where this can differ">
            {conversion.notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
      </section>
    </main>
  );
}
