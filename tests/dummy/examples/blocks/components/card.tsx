import type { Renderable } from 'ember-cli-jsx-templates';

interface Props {
  title: string;
  children?: Renderable;
}

export default function Card({ title, children }: Props) {
  return (
    <section className="card">
      <h2>{title}</h2>
      {children ?? <p>This card is empty.</p>}
    </section>
  );
}
