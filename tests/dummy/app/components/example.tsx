import type { Renderable } from 'ember-cli-jsx-templates';
import listings from '../listings';

export default function Example({ title, file, children }: { title: string; file: string; children: Renderable }) {
  const { source, kind, handlebars } = listings[file];
  return (
    <section className="example" data-example={file}>
      <h2>{title}</h2>
      <figure>
        <figcaption>{file}</figcaption>
        <pre className="source">{source}</pre>
      </figure>
      <figure>
        <figcaption>{kind === 'hbs' ? 'Handlebars' : 'Handlebars, carried in a module'}</figcaption>
        <pre className="handlebars">{handlebars}</pre>
      </figure>
      <figure>
        <figcaption>Result</figcaption>
        <div className="result">{children}</div>
      </figure>
    </section>
  );
}
