import { EditorView } from '@codemirror/view';
import { useEffect, useRef } from 'ember-cli-jsx-templates/hooks';
import { listingExtensions } from '../editor/extensions';
import type { Listing } from '../types';

const HEADINGS = {
  hbs: 'to Handlebars, in which ~ trims the indentation',
  module: 'to a module',
  unchanged: 'by the app alone, since this file has no JSX',
};

export function Code({ listing: { kind, code } }: { listing: Listing }) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  useEffect(() => {
    const created = new EditorView({ parent: parent.current!, extensions: listingExtensions(kind) });
    view.current = created;
    return () => created.destroy();
  }, [kind]);

  useEffect(() => {
    view.current!.dispatch({ changes: { from: 0, to: view.current!.state.doc.length, insert: code } });
  }, [kind, code]);

  return <div className="code" ref={parent} />;
}

export default function Compiled({ listing, isLoading }: { listing?: Listing; isLoading: boolean }) {
  return (
    <section className="pane compiled" aria-label="Compiled">
      <h2>Compiled {listing && <small>{HEADINGS[listing.kind]}</small>}</h2>
      {listing ? <Code listing={listing} /> : !isLoading && <p className="note">This file does not compile yet.</p>}
    </section>
  );
}
