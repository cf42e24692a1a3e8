import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import { asComponent, type Renderable } from 'ember-cli-jsx-templates';
import { Annotated, Like, Plain, Satisfying, WithClass } from './from-gts.gts';

export const accepted = [
  <Annotated title="a">{(count) => count.toFixed()}</Annotated>,
  <Satisfying title="a">{(count) => count.toFixed()}</Satisfying>,
  <WithClass title="a">{(count) => count.toFixed()}</WithClass>,
  <Like title="a">{(count) => count.toFixed()}</Like>,
  <Plain />,
  <LinkTo route="index" class="a">
    home
  </LinkTo>,
];

export const rejected = [
  // @ts-expect-error a missing argument
  <Annotated />,
  // @ts-expect-error a mistyped argument
  <Satisfying title={1} />,
  // @ts-expect-error an unknown argument
  <Satisfying title="a" other="b" />,
  // @ts-expect-error a block parameter is a number
  <Satisfying title="a">{(count) => count.trim()}</Satisfying>,
  // @ts-expect-error the same, on a class
  <WithClass title="a">{(count) => count.trim()}</WithClass>,
  // @ts-expect-error a missing argument
  <Like />,
  // @ts-expect-error a mistyped argument of Ember's own component
  <LinkTo route={1} />,
];

interface Props {
  name: string;
  onPick?: (id: number) => void;
  header?: (title: string) => Renderable;
  children?: Renderable | ((count: number) => Renderable);
}

export function Unwrapped({ name }: Props) {
  return <p>{name}</p>;
}

export const Wrapped = asComponent(Unwrapped);

export class Rendered extends Component<{ Args: { step: number } }> {
  render() {
    return <p>{this.args.step}</p>;
  }
}
