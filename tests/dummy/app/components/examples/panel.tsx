import type { Renderable } from 'ember-cli-jsx-templates';

interface Props {
  title: string;
  children?: Renderable;
}

export default ({ title, children }: Props) => (
  <aside className="panel" attributes>
    <h3>{title}</h3>
    {children ?? 'Nothing to say.'}
  </aside>
);
