import Classic, { Input } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import { asComponent, type PropsOf, type Renderable } from 'ember-cli-jsx-templates';

const Greeting = ({ name, children }: { name: string; children?: Renderable }) => (
  <p>
    {name}
    {children}
  </p>
);
const Bare = () => 'text';
const Wrapped = asComponent(Greeting);
const Each = <T,>({ items, children }: { items: T[]; children: (item: T) => Renderable }) => items.map(children);

interface CardSignature {
  Args: { title: string; size?: number };
  Blocks: { default: [count: number]; header: [title: string] };
  Element: HTMLElement;
}
class Card extends Component<CardSignature> {}
class SubCard extends Card {}
class OldCard extends Classic<CardSignature> {}
class Leaf extends Component<{ Args: { n: number } }> {}
class Unsigned extends Component {}
class List<T> extends Component<{ Args: { items: T[] }; Blocks: { default: [item: T] } }> {}
const Only = templateOnly<CardSignature>();

export const props: PropsOf<typeof Card> = { title: 'a' };

export const accepted = [
  <Greeting name="a" key="k" class="c" attr-id="i" data-test-x mod-thing attributes style={{ top: 0 }}>
    hi
  </Greeting>,
  <Wrapped name="a" />,
  <Bare />,
  <Each items={[1]}>{(n) => n.toFixed()}</Each>,
  <Card title="a" header={(title) => <h1>{title.trim()}</h1>}>
    {(count) => count.toFixed()}
  </Card>,
  <Card title="a" size={1}>
    text <b />
  </Card>,
  <SubCard title="a" />,
  <Card title="a" arg:key="id" block:footer={(count) => <b>{count}</b>} />,
  <Greeting name="a" arg:class="b" />,
  <OldCard title="a" />,
  <Only title="a">{(count) => count.toFixed()}</Only>,
  <List items={['a']}>{(item) => item.trim()}</List>,
  <Unsigned />,
  <LinkTo route="index">home</LinkTo>,
  <Input value="a" />,
];

export const rejected = [
  // @ts-expect-error a missing prop
  <Greeting />,
  // @ts-expect-error an unknown prop
  <Greeting name="a" nmae="a" />,
  // @ts-expect-error a mistyped prop
  <Greeting name={1} />,
  // @ts-expect-error the same, through asComponent
  <Wrapped name={1} />,
  // @ts-expect-error it takes no props
  <Bare a={1} />,
  // @ts-expect-error a missing argument
  <Card />,
  // @ts-expect-error an unknown argument
  <Card title="a" colour="red" />,
  // @ts-expect-error a mistyped argument
  <SubCard title={1} />,
  // @ts-expect-error the same, on a classic component
  <OldCard title={1} />,
  // @ts-expect-error a missing argument of a template-only component
  <Only />,
  // @ts-expect-error a block parameter is a number
  <Card title="a">{(count) => count.trim()}</Card>,
  // @ts-expect-error a named block's parameter is a string
  <Only title="a" header={(title) => <b>{title.toFixed()}</b>} />,
  // @ts-expect-error a function without JSX is no block
  <Card title="a" header={(title) => title} />,
  // @ts-expect-error it has no block
  <Leaf n={1}>text</Leaf>,
  // @ts-expect-error the item's type is inferred
  <List items={['a']}>{(item) => item.toFixed()}</List>,
];
