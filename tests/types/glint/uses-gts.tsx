import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import type { HelperLike, ModifierLike } from '@glint/template';
import { applyModifier, asComponent, asHelper, type Renderable } from 'ember-cli-jsx-templates';
import { Component as ReactComponent, createContext, memo } from 'ember-cli-jsx-templates/hooks';
import { Annotated, Like, Plain, Satisfying, WithClass } from './from-gts.gts';

declare const shorten: HelperLike<{ Args: { Positional: [string]; Named: { to?: number } }; Return: string }>;
declare const twice: HelperLike<{ Args: { Positional: [number] }; Return: number }>;
declare const draw: ModifierLike<{ Args: { Named: { ink: string } }; Element: HTMLCanvasElement }>;

export const accepted = [
  asHelper(shorten)('a').trim(),
  asHelper(shorten)('a', named({ to: 1 })),
  asHelper(twice)(1).toFixed(),
  <canvas {...applyModifier(draw, named({ ink: 'red' }))} />,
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
  // @ts-expect-error a mistyped named argument
  asHelper(shorten)('a', named({ to: '1' })),
  // @ts-expect-error a mistyped argument
  asHelper(twice)('1'),
  // @ts-expect-error a missing named argument
  applyModifier(draw),
  // @ts-expect-error the modifier needs a canvas
  <p {...applyModifier(draw, named({ ink: 'red' }))} />,
  // @ts-expect-error a missing argument
  <Annotated />,
  // @ts-expect-error a mistyped argument
  <Satisfying title={1} />,
  <Satisfying
    title="a"
    // @ts-expect-error it is an argument, and the children are not to blame
    className="wide"
  >
    x
  </Satisfying>,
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
export const Remembered = asComponent(memo(Unwrapped));
export const Provider = asComponent(createContext(1));

export const AllOptional = asComponent(({ topic }: { topic?: string }) => <p>{topic}</p>);
export const WithoutProps = asComponent(() => <p />);
export const BareOptional = ({ topic }: { topic?: string }) => <p>{topic}</p>;

export const Generic = <Item,>({ items }: { items?: Item[] }) => <p>{items?.length}</p>;
export const Listing = ({ topic }: { topic?: string }) => [<p key="a">{topic}</p>];

export class OfReact extends ReactComponent<Props> {
  render() {
    return <p>{this.props.name}</p>;
  }
}

export class Rendered extends Component<{ Args: { step: number } }> {
  render() {
    return <p>{this.args.step}</p>;
  }
}
